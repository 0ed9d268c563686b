#!/usr/bin/env bash
# Type-checks the libraries, the command and the examples for macOS and Windows. Nothing is linked or run.
#
# It needs Rust's standard library for both, as `rustup target add` installs it. Without that, it
# takes a Rust that has them from conda-forge, through micromamba.
set -euo pipefail

# Cargo calls this script back, with each compiler command.
if [ -n "${VIEWROOT_WRAPS_RUSTC:-}" ]; then
  # With DOCS_RS set, skia-bindings needs no Skia. But those bindings were made on macOS, and lack one function.
  bindings=${OUT_DIR:-}/skia/bindings.rs
  if [ -e "$bindings" ] && ! grep -q C_GrGLInterfaces_MakeWin "$bindings"; then
    echo 'unsafe extern "C" { pub fn C_GrGLInterfaces_MakeWin() -> *const GrGLInterface; }' >>"$bindings"
  fi
  exec "$@"
fi

cd "$(dirname "$0")/.."
# shellcheck source=scripts/packages.sh
. scripts/packages.sh

targets=(aarch64-apple-darwin x86_64-pc-windows-msvc)
conda_prefix=${XDG_CACHE_HOME:-$HOME/.cache}/viewroot/ports

has_targets() {
  local target
  for target in "${targets[@]}"; do
    [ -d "$(rustc --print target-libdir --target "$target")" ] || return 1
  done
}

if ! has_targets; then
  if [ ! -x "$conda_prefix/bin/cargo" ]; then
    command -v micromamba >/dev/null || die "First run: rustup target add ${targets[*]}"
    micromamba create --quiet --yes --prefix "$conda_prefix" --override-channels --channel conda-forge \
      rust=1.96 "${targets[@]/#/rust-std-}"
  fi
  PATH=$conda_prefix/bin:$PATH
fi

export DOCS_RS=1 VIEWROOT_WRAPS_RUSTC=1 RUSTC_WRAPPER=$PWD/scripts/check-ports.sh
cargo check --workspace --lib --bins --examples --locked --keep-going \
  --target-dir "${CARGO_TARGET_DIR:-target}/ports" "${targets[@]/#/--target=}"
