#!/usr/bin/env bash
# Times `viewroot render` from the start of its process to its exit, with warm disk caches.
# Usage: render.sh VIEWROOT_BINARY LAYOUT [OPTION...]
set -euo pipefail

[ $# -ge 2 ] || { echo "usage: render.sh VIEWROOT_BINARY LAYOUT [OPTION...]" >&2 && exit 2; }
runs=21
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
render=("$1" render "${@:2}" -o "$work/out.png")

"${render[@]}"
for _ in $(seq $runs); do
  start=${EPOCHREALTIME//[.,]/}
  "${render[@]}" >/dev/null 2>&1
  echo $((${EPOCHREALTIME//[.,]/} - start))
done | sort -n >"$work/times"
echo "median $(($(sed -n "$((runs / 2 + 1))p" "$work/times") / 1000)) ms," \
  "slowest $(($(tail -n 1 "$work/times") / 1000)) ms, of $runs runs"
