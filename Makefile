# Every target that compiles first installs whatever is missing: see scripts/setup.sh.

# Where `make install` puts bin/viewroot. Rust's own folder is on the PATH already.
PREFIX ?= $(or $(CARGO_INSTALL_ROOT),$(CARGO_HOME),$(HOME)/.cargo)
BINARY := $(or $(CARGO_TARGET_DIR),target)/release/viewroot
# A folder of Android apps, each with its `res` folder.
CORPUS ?= ../shared/corpus

.PHONY: help setup build run test corpus fidelity lint doc bench model soak fuzz pictures widget-pictures install dist check-compat check-packaging check-ports

help: ## List these targets
	@awk -F':.*## ' '/^[a-z-]+:.*## / { printf "  make %-16s %s\n", $$1, $$2 }' Makefile

setup: ## Install the system packages and Skia; plain cargo commands work afterwards
	@scripts/setup.sh

build: ## Build the viewroot command, optimised
	@scripts/setup.sh .
	cargo build --workspace --release --locked

run: build ## Start the sample app; ARGS="--renderer gl" passes options
	$(BINARY) demo $(ARGS)

test: setup ## Run every test
	cargo test --workspace --locked --no-fail-fast

corpus: setup ## Inflate and draw the layouts of the real apps in ../shared/corpus, or CORPUS
	VIEWROOT_CORPUS="$(abspath $(CORPUS))" cargo test --workspace --locked --no-fail-fast --test ui --test app corpus:: -- --ignored $(ARGS)

fidelity: build ## Compare frames with Android's, and pictures too if ../shared is there
	@scripts/fidelity.sh "$(BINARY)"

lint: setup ## Check formatting, Clippy's lints and the API docs
	cargo fmt --all --check
	cargo clippy --workspace --all-targets --locked -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --workspace --lib --no-deps --locked

doc: setup ## Build the API reference, and open it in a browser
	cargo doc --workspace --lib --no-deps --locked --open

model: ## Check the hand-off between the threads under thousands of schedules
	cargo test --manifest-path render-thread/model/Cargo.toml

# The soak counts memory in use. With a fixed threshold, glibc keeps none free at the ends of its arenas.
soak: setup ## Run ten minutes of random edits, and fail if memory, threads or files grow
	MALLOC_TRIM_THRESHOLD_=131072 cargo test --workspace --locked --test app faults::soak -- --ignored --nocapture

fuzz: ## Fuzz each parser for ten minutes; needs cargo-fuzz
	fuzz/run.sh

bench: build ## Race plain Skia, Vello, Qt Quick, Slint and Taffy; TABLES="motion motion-gl" runs a part
	@bench/run.sh "$(BINARY)"

pictures: build ## Make the README's pictures again
	@scripts/pictures.sh "$(BINARY)" docs/pictures

widget-pictures: setup ## Make the widgets' reference pictures again, which docs/widgets.md shows
	VIEWROOT_BLESS=1 cargo test --workspace --locked --test app -- gallery:: --skip random_use

install: build ## Put viewroot on the PATH, or in PREFIX/bin
	mkdir -p "$(DESTDIR)$(PREFIX)/bin" && install "$(BINARY)" "$(DESTDIR)$(PREFIX)/bin/viewroot"

dist: build ## Pack an archive that runs outside the checkout, in target/dist
	@scripts/dist.sh "$(BINARY)" target/dist

check-compat: setup ## Check that programs written against each release still compile
	@scripts/check-compat.sh

check-packaging: build ## Install, pack and depend on the last commit in each way that the manual gives
	@scripts/check-packaging.sh

check-ports: ## Type-check for macOS and Windows
	@scripts/check-ports.sh
