#!/usr/bin/env bash
# Installs what viewroot needs to build, run and be tested. Plain `cargo` commands work afterwards.
# With nothing missing it changes nothing, needs no root and takes a moment.
#
# Usage: setup.sh [PROJECT]
# PROJECT is the folder whose .cargo/config.toml is told where Skia is: by default this checkout,
# or else a crate of your own that depends on viewroot. With PROJECT, the tests' tools are left out.
set -euo pipefail

scripts=$(cd "$(dirname "$0")" && pwd)
project=${1:-$scripts/..}
prefix=${XDG_CACHE_HOME:-$HOME/.cache}/viewroot/skia
# shellcheck source=scripts/packages.sh
. "$scripts/packages.sh"

to_build=(g++ pkg-config curl ca-certificates libfontconfig-dev libfreetype-dev libgl-dev libegl-dev)
to_run=(fonts-roboto-unhinted fonts-noto-color-emoji fonts-noto-core fonts-wqy-microhei
  libegl1 libegl-mesa0 libgl1-mesa-dri libgles2 libxkbcommon-x11-0 libxcursor1 libxi6 libx11-xcb1
  libwayland-client0 libwayland-cursor0 libwayland-egl1)
to_test=(xvfb xdotool x11-apps x11-xkb-utils openbox sway weston grim wtype wl-clipboard dbus
  at-spi2-core)
# They include three window managers, which nobody who only builds should be given.
[ $# = 0 ] || to_test=()

explain_other_systems() {
  cat >&2 <<'TEXT'
This is not Debian or Ubuntu, so nothing was installed. With your package manager, install:
  to build  a C++ compiler, pkg-config, curl, and the headers of Fontconfig, FreeType, GL and EGL
  to run    Roboto, Noto Sans, Noto Color Emoji, WenQuanYi Micro Hei, Mesa with EGL,
            libxkbcommon-x11, libXcursor, libXi, and libwayland's client, cursor and egl
  to test   Xvfb, xdotool, xwd, setxkbmap, openbox, sway, Weston, grim, wtype, wl-clipboard,
            dbus-daemon and at-spi2-core
TEXT
}

prepare_linux() {
  if has_apt; then
    install_packages "${to_build[@]}" "${to_run[@]}" "${to_test[@]}"
  elif [ ! -e "$prefix/cargo.toml" ]; then
    explain_other_systems
  fi
}

# Both systems bring their own windows, GL and font lists, so only the linker can be missing.
check_macos() {
  xcode-select -p >/dev/null 2>&1 || die "Apple's command line tools are missing. Run: xcode-select --install"
  echo "viewroot is type-checked for macOS, and has never been run there: see docs/limits.md." \
    "For Android's text sizes, install Roboto: brew install --cask font-roboto" >&2
}

check_windows() {
  [[ $(host_target) == *-msvc ]] ||
    die "skia-safe needs Rust's MSVC toolchain. Run: rustup default stable-msvc"
  echo "viewroot is type-checked for Windows, and has never been run there: see docs/limits.md." \
    "It needs Visual Studio's C++ build tools. For Android's text sizes, install Roboto." >&2
}

host_target() { rustc -vV | sed -n 's/^host: //p'; }

# Whether skia-safe's build script will find its prebuilt Skia. The name of the archive holds the
# release's commit, the target and the features, so it changes with the pin in Cargo.toml.
prebuilt_skia_is_reachable() {
  local url=${SKIA_BINARIES_URL:-} target
  [ -n "$url" ] ||
    url='https://github.com/rust-skia/skia-binaries/releases/download/{tag}/skia-binaries-{key}.tar.gz'
  target=$(host_target)
  url=${url//'{tag}'/0.97.2}
  url=${url//'{key}'/da8fc6731fc439bc3b6a-$target-gl-jpegd-jpege-pdf}
  curl --fail --silent --location --head --max-time 20 --output /dev/null "$url"
}

# Leaves $prefix/cargo.toml, with the settings that cargo needs: none, for the prebuilt Skia.
prepare_skia() {
  [ ! -e "$prefix/cargo.toml" ] || return 0
  if prebuilt_skia_is_reachable; then
    mkdir -p "$prefix"
    : >"$prefix/cargo.toml"
  elif has_apt; then
    echo "skia-safe's prebuilt Skia cannot be reached, so Debian's is used." >&2
    "$scripts/debian-skia.sh" "$prefix"
  else
    echo "skia-safe's prebuilt Skia cannot be reached. Set SKIA_BINARIES_URL to a copy of it," \
      "or install Clang, Python and Ninja for skia-safe to build it from source." >&2
  fi
}

# Puts Skia's settings in the project's cargo configuration, and keeps whatever else is there.
configure_cargo() {
  local config=$project/.cargo/config.toml ours='^(SKIA_(SOURCE_DIR|LIBRARY_SEARCH_PATH|BUILD_DEFINES)|LIBCLANG_PATH) *='
  local wanted='' present='' rest=''
  [ ! -e "$prefix/cargo.toml" ] || wanted=$(grep -E "$ours" "$prefix/cargo.toml" || true)
  if [ -e "$config" ]; then
    present=$(grep -E "$ours" "$config" || true)
    rest=$(grep -vE "$ours" "$config" || true)
  fi
  [ "$wanted" != "$present" ] || return 0
  # Settings that point at a Skia of the user's own are theirs.
  [[ -n $wanted || $present == *viewroot/skia* ]] || return 0
  grep -qx '\[env\]' <<<"$rest" || rest=${rest:+$rest$'\n\n'}'[env]'
  mkdir -p "$project/.cargo"
  WANTED=$wanted awk '{ print } $0 == "[env]" { print ENVIRON["WANTED"] }' <<<"$rest" >"$config.new"
  mv "$config.new" "$config"
}

[ -d "$project" ] || die "$project is not a folder."
command -v cargo >/dev/null || die "Rust is not installed: get 1.95 or later from https://rustup.rs."
case $(uname -s) in
  Darwin) check_macos ;;
  MINGW* | MSYS* | CYGWIN*) check_windows ;;
  *) prepare_linux ;;
esac
prepare_skia
# Debian's Skia needs libclang at every clean build, and the cache may outlive the package.
if has_apt && clang=$(grep -so 'llvm-[0-9]*' "$prefix/cargo.toml"); then
  install_packages "libclang-${clang#llvm-}-dev"
fi
configure_cargo
