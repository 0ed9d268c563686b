#!/usr/bin/env bash
# Follows each way of installing and depending on viewroot that docs/installing.md gives, in a
# temporary folder, and runs what comes out. The routes through git see only what is committed.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
skia=${XDG_CACHE_HOME:-$HOME/.cache}/viewroot/skia/cargo.toml
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# Shared with the checkout, so that dependencies are not compiled once for each route.
CARGO_TARGET_DIR=$(realpath -m "${CARGO_TARGET_DIR:-$root/target}")
export CARGO_TARGET_DIR
# shellcheck source=scripts/packages.sh
. "$root/scripts/packages.sh"

step() { echo "== $*" >&2; }

# Usage: draws BINARY   Fails unless it draws a layout with text, away from the checkout.
draws() {
  rm -f "$work/out.png"
  (cd "$work" && "$1" render --strict hello.xml -o out.png --renderer software)
  [ -s "$work/out.png" ] || die "$1 drew nothing."
}

# Usage: counts BINARY   Fails unless a click on the README's example changes its window.
counts() {
  local window before
  "$1" &
  trap 'kill %1' EXIT
  window=$(timeout 60 xdotool search --sync --onlyvisible --name '^Counter$')
  xdotool mousemove --window "$window" 160 120
  # Time for the first frame, and then for the click's ripple to fade.
  sleep 2 && before=$(xwd -silent -id "$window" | cksum)
  xdotool click 1
  sleep 2 && [ "$(xwd -silent -id "$window" | cksum)" != "$before" ]
}

cat >"$work/hello.xml" <<'XML'
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Hello" />
XML

step make install
make -C "$root" --no-print-directory install PREFIX="$work/prefix"
draws "$work/prefix/bin/viewroot"

step make dist
archive=$(make -C "$root" --silent --no-print-directory dist | tail -n 1)
tar -C "$work" -xzf "$root/$archive"
draws "$work"/viewroot-*/bin/viewroot

step cargo package
(cd "$root" && cargo package --workspace --locked)

step cargo install --git
(cd "$work" && cargo install --git "file://$root" viewroot --locked --config "$skia" --root from-git)
draws "$work/from-git/bin/viewroot"

step a crate that depends on viewroot
cd "$work"
cargo new counter
cd counter
cargo add viewroot --git "file://$root" --no-default-features
"$root/scripts/setup.sh" .
awk '/^```rust/ { inside = 1; next } inside && /^```/ { exit } inside' "$root/README.md" >src/main.rs
cargo build --release
install_packages xauth
# xvfb-run is run by sh, which drops exported functions, so this one goes as text.
env -u WAYLAND_DISPLAY xvfb-run -a bash -ec "$(declare -f counts); counts \"\$0\"" \
  "$CARGO_TARGET_DIR/release/counter" ||
  die "The README's example did not open a window and count a click."

step every route works
