# Every target that compiles first installs whatever is missing: see scripts/setup.sh.

# Where `make install` puts bin/viewroot. Rust's own folder is on the PATH already.
PREFIX ?= $(or $(CARGO_INSTALL_ROOT),$(CARGO_HOME),$(HOME)/.cargo)
BINARY := $(or $(CARGO_TARGET_DIR),target)/release/viewroot

.PHONY: help setup build run test lint bench model soak fuzz pictures install dist check-packaging

help: ## List these targets
	@awk -F':.*## ' '/^[a-z-]+:.*## / { printf "  make %-16s %s\n", $$1, $$2 }' Makefile

setup: ## Install the system packages and Skia; plain cargo commands work afterwards
	@scripts/setup.sh

build: setup ## Build the viewroot command, optimised
	cargo build --workspace --release --locked

run: build ## Start the sample app; ARGS="--renderer gl" passes options
	$(BINARY) demo $(ARGS)

test: setup ## Run every test
	cargo test --workspace --locked --no-fail-fast

lint: setup ## Check formatting, Clippy's lints and the API docs
	cargo fmt --all --check
	cargo clippy --workspace --all-targets --locked -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --workspace --lib --no-deps --locked

model: ## Check the hand-off between the threads under thousands of schedules
	cargo test --manifest-path render-thread/model/Cargo.toml

soak: setup ## Run ten minutes of random edits, and fail if memory, threads or files grow
	cargo test --workspace --locked --test app faults::soak -- --ignored --nocapture

fuzz: ## Fuzz each parser for ten minutes; needs cargo-fuzz
	fuzz/run.sh

bench: build ## Race plain Skia, Vello, Qt Quick, Slint and Taffy; TABLES="motion motion-gl" runs a part
	@bench/run.sh "$(BINARY)"

pictures: build ## Make the README's pictures again
	@scripts/pictures.sh "$(BINARY)" docs/pictures

install: build ## Put viewroot on the PATH, or in PREFIX/bin
	install -D "$(BINARY)" "$(DESTDIR)$(PREFIX)/bin/viewroot"

dist: build ## Pack an archive that runs outside the checkout, in target/dist
	@scripts/dist.sh "$(BINARY)" target/dist

check-packaging: build ## Install, pack and depend on the last commit in each way that the manual gives
	@scripts/check-packaging.sh
