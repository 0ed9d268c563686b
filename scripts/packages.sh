# Installs system packages on Debian and Ubuntu. The other scripts source this file.
# shellcheck shell=bash

die() {
  printf '%s\n' "$*" >&2
  exit 1
}

has_apt() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    die "This needs root, and there is no sudo. Run it as root, then try again: $*"
  fi
}

# Prints those of the named packages that are not installed.
missing_packages() {
  local installed package
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
  for package; do
    grep -qxF "installed $package" <<<"$installed" || echo "$package"
  done
}

refresh_package_lists() {
  # One broken third-party source fails the update, though the lists that matter are fresh.
  [ -n "${lists_are_fresh:-}" ] || as_root apt-get update -qq || true
  lists_are_fresh=yes
}

# Installs whichever of the named packages are missing. With none missing, it needs no root.
install_packages() {
  local missing
  mapfile -t missing < <(missing_packages "$@")
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}" >&2
  refresh_package_lists
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=300 "${missing[@]}" >/dev/null
}
