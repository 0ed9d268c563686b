#!/usr/bin/env bash
# Checks that programs written against each release still compile against today's libraries.
#
# Usage: check-compat.sh               Checks every release.
#        check-compat.sh --add COMMIT  Adds a release, or describes one again. Needs Python 3.
#
# A release is a file compat/COMMIT.rs.gz: a program that uses every public item of that commit,
# written by compat/use_every_item.py. It is compiled with and without viewroot's default features,
# and so are the commit's own examples. Its integration tests are compiled with them.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
CARGO_TARGET_DIR=$(realpath -m "${CARGO_TARGET_DIR:-$root/target}")
export CARGO_TARGET_DIR
# Cargo finds Skia's settings from the current folder.
cd "$root"
# shellcheck source=scripts/packages.sh
. scripts/packages.sh

step() { echo "== $*" >&2; }

# Usage: unpack COMMIT   Sets $release to a copy of the commit, and $package to an empty package.
unpack() {
  git cat-file -e "$1^{commit}" 2>/dev/null ||
    die "Commit $1 is not in this checkout. If it is a shallow clone, run: git fetch --unshallow"
  release=$CARGO_TARGET_DIR/compat/$1/release
  package=$CARGO_TARGET_DIR/compat/$1/package
  rm -rf "$release" "$package"
  mkdir -p "$release" "$package/src"
  git archive "$1" | tar -x -C "$release"
}

# Usage: write_manifest CHECKOUT   Makes $package depend on the libraries in CHECKOUT.
# It also gets today's other dependencies, versions and profiles, so none of those is built again.
write_manifest() {
  cp Cargo.lock "$package"
  cat >"$package/Cargo.toml" <<TOML
[package]
name = "viewroot-compat"
edition = "2024"

[workspace]

[features]
default = ["viewroot/default"]

[dependencies]
viewroot = { path = "$1/app", default-features = false }
viewroot-display-list.path = "$1/display-list"
viewroot-render-thread.path = "$1/render-thread"
viewroot-ui-thread.path = "$1/ui-thread"
$(awk '/^\[/ { table = $0; next } table == "[workspace.dependencies]" && !/^viewroot/' Cargo.toml)

$(awk '/^\[/ { table = $0 } table ~ /^\[profile\.dev/' Cargo.toml)
TOML
}

# Usage: add_target KIND NAME FILE
add_target() {
  printf '\n[[%s]]\nname = "%s"\npath = "%s"\n' "$@" >>"$package/Cargo.toml"
}

# Usage: check_release COMMIT
check_release() {
  local file
  unpack "$1"
  write_manifest "$root"
  gunzip <"scripts/compat/$1.rs.gz" >"$package/src/lib.rs"
  for file in "$release"/app/examples/*.rs; do
    add_target example "$(basename "$file" .rs)" "$file"
  done
  for file in "$release"/*/tests/*/main.rs; do
    add_target test "$(basename "$(dirname "$file")")" "$file"
  done

  local check=(cargo check --manifest-path "$package/Cargo.toml" --keep-going --lib --examples)
  local broken="A program written against $1 no longer compiles"
  step "$1: public items, examples and integration tests"
  # The tests name the command, but nothing is run.
  CARGO_BIN_EXE_viewroot=viewroot "${check[@]}" --test '*' || die "$broken."
  step "$1: public items and examples, with --no-default-features"
  "${check[@]}" --no-default-features || die "$broken with --no-default-features."
}

# Usage: add_release COMMIT
add_release() {
  unpack "$1"
  write_manifest "$release"
  : >"$package/src/lib.rs"
  # Rustdoc's JSON is unstable. If cargo saw RUSTC_BOOTSTRAP, it would build the dependencies again.
  cat >"$package/rustdoc" <<SH
#!/bin/sh
RUSTC_BOOTSTRAP=1 exec rustdoc "\$@" -Z unstable-options --output-format json --document-hidden-items
SH
  chmod +x "$package/rustdoc"
  local crates name selection=() descriptions=()
  crates=$(cargo tree --manifest-path "$package/Cargo.toml" --prefix none | grep -F "($release/" | cut -d' ' -f1 | sort -u)
  for name in $crates; do
    selection+=(--package "$name")
    descriptions+=("$CARGO_TARGET_DIR/doc/${name//-/_}.json")
  done
  RUSTDOC=$package/rustdoc cargo doc --manifest-path "$package/Cargo.toml" --no-deps --lib "${selection[@]}"
  scripts/compat/use_every_item.py "${descriptions[@]}" >"$package/src/lib.rs"
  step "$1: the program must compile against the release itself"
  cargo check --manifest-path "$package/Cargo.toml"
  gzip -9 --no-name <"$package/src/lib.rs" >"scripts/compat/$1.rs.gz"
}

if [ $# = 0 ]; then
  for program in scripts/compat/*.rs.gz; do
    check_release "$(basename "$program" .rs.gz)"
  done
  step every release still compiles
elif [ $# = 2 ] && [ "$1" = --add ]; then
  commit=$(git rev-parse --short=7 --verify --quiet "$2^{commit}") || die "$2 is not a commit."
  add_release "$commit"
else
  die "Usage: check-compat.sh [--add COMMIT]"
fi
