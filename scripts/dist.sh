#!/usr/bin/env bash
# Packs a built viewroot, with its licences, manual and shell completions, into an archive.
# Usage: dist.sh BINARY FOLDER
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
binary=$1
name=viewroot-$("$binary" --version | cut -d' ' -f2)-$(rustc -vV | sed -n 's/^host: //p')
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

install -D "$binary" "$work/$name/bin/viewroot"
strip "$work/$name/bin/viewroot"
cp -r "$root"/{*.md,LICENSE-*,docs} "$work/$name/"
mkdir "$work/$name/completions"
for shell in bash zsh fish; do
  "$binary" completions "$shell" >"$work/$name/completions/viewroot.$shell"
done

mkdir -p "$2"
tar -C "$work" --owner=0 --group=0 -czf "$2/$name.tar.gz" "$name"
echo "$2/$name.tar.gz"
