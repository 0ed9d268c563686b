#!/usr/bin/env bash
# Runs every scene of SCENES.md on viewroot and on its peers, and prints the table of results.
# Usage: run.sh VIEWROOT_BINARY
# ROUNDS is how often each program runs each scene: 5 by default. LINES_FILE keeps every
# run's JSON line. The peers are built in PEERS_CACHE, or else in the user's cache directory.
set -euo pipefail

[ $# = 1 ] || { echo "usage: run.sh VIEWROOT_BINARY" >&2 && exit 2; }
viewroot=$1
here=$(dirname "$(realpath "$0")")
rounds=${ROUNDS:-5}
[[ $rounds =~ ^[1-9][0-9]*$ ]] || { echo "ROUNDS must be a whole number above 0, not '$rounds'" >&2 && exit 2; }
export PEERS_CACHE=${PEERS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/viewroot-peers}
lines=$(mktemp)
trap 'rm -f "$lines"' EXIT

# Usage: note LABEL COMMAND...   Keeps the command's JSON line under the label.
note() {
  local line
  line=$("${@:2}") || return
  echo "$1 $line" >>"$lines"
}
ours() { note "$1" "$viewroot" bench "${@:2}"; }

peers=()
for peer in slint qt taffy; do
  echo "Building $peer in $PEERS_CACHE" >&2
  scene=one-change
  [ $peer != taffy ] || scene=layout-one
  if "$here/peers/run.sh" $peer $scene --frames 1 >/dev/null; then
    peers+=("$peer")
  else
    echo "$peer did not build or start, and is left out" >&2
  fi
done

# Usage: race SCENE FRAMES PEER...   Runs the programs one after another, so that noise hits all alike.
race() {
  local peer
  ours viewroot "$1" --frames "$2"
  for peer in "${@:3}"; do
    [[ " ${peers[*]} " != *" $peer "* ]] || note "$peer" "$here/peers/run.sh" "$peer" "$1" --frames "$2"
  done
}

for round in $(seq "$rounds"); do
  echo "Round $round of $rounds" >&2
  for scene in one-change two-corners list-scroll text-update; do race $scene 600 slint qt; done
  for scene in cards resize; do race $scene 200 slint qt; done
  race first-frame 20 slint qt
  race layout-full 200 taffy
  race layout-one 600 taffy
  ours few one-change --views 1000
  ours many one-change --views 100000
done

echo "Memory, a blocked UI thread, and GL" >&2
ours viewroot view-memory
ours viewroot scroll-memory
for renderer in software direct; do ours $renderer blocked-ui --renderer $renderer; done
for scene in one-change two-corners list-scroll cards text-update resize; do
  ours gl $scene --frames 200 --renderer gl || { echo "GL did not start, and is left out" >&2 && break; }
done

[ -z "${LINES_FILE:-}" ] || cp "$lines" "$LINES_FILE"
LC_ALL=C awk -f "$here/table.awk" "$lines"
