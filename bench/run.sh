#!/usr/bin/env bash
# Runs the scenes of SCENES.md on viewroot and on its peers, and prints the tables of results.
# Usage: run.sh VIEWROOT_BINARY
# SCENES.md describes TABLES, ROUNDS, PAIRS, LINES_FILE and PEERS_CACHE.
set -euo pipefail

refuse() { echo "$*" >&2 && exit 2; }

[ $# = 1 ] || refuse "usage: run.sh VIEWROOT_BINARY"
viewroot=$1
here=$(dirname "$(realpath "$0")")
all_tables="pipeline checks motion motion-gl pipeline-gl"
read -ra tables <<<"$(tr , ' ' <<<"${TABLES:-$all_tables}")"
for table in "${tables[@]}"; do
  [[ " $all_tables " == *" $table "* ]] || refuse "TABLES may name $all_tables, and not '$table'"
done
[[ ${ROUNDS:-1} =~ ^[1-9][0-9]*$ ]] || refuse "ROUNDS must be a whole number above 0, not '$ROUNDS'"
[[ ${PAIRS:-1} =~ ^[1-9][0-9]*$ ]] || refuse "PAIRS must be a whole number above 0, not '$PAIRS'"
export PEERS_CACHE=${PEERS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/viewroot-peers}
lines=$(mktemp)
trap 'rm -f "$lines"' EXIT
[ -z "${LINES_FILE:-}" ] || : >"$LINES_FILE"

# Usage: launch PROGRAM SCENE [OPTION...]
# A program is a peer, a peer followed by -gl, or viewroot as `viewroot`, `gl`, `together` or `apart`.
launch() {
  case $1 in
  viewroot) "$viewroot" bench "${@:2}" ;;
  gl) "$viewroot" bench "${@:2}" --renderer gl ;;
  together | apart) "$viewroot" bench "${@:2}" --pin "$1" ;;
  *-gl) "$here/peers/run.sh" "${1%-gl}" "${@:2}" --renderer gl ;;
  *) "$here/peers/run.sh" "$@" ;;
  esac
}

# Usage: prepare SCENE PROGRAM...   Builds each program, and tries it on the scene.
declare -A works=([viewroot]=yes)
prepare() {
  local program
  for program in "${@:2}"; do
    [ -z "${works[$program]:-}" ] || continue
    echo "Preparing $program" >&2
    works[$program]=yes
    if ! launch "$program" "$1" --frames 1 >/dev/null; then
      echo "$program did not build or start, and is left out" >&2
      works[$program]=no
    fi
  done
}

# Usage: note LABEL PROGRAM SCENE [OPTION...]   Keeps the run's JSON line under the label.
note() {
  local line
  line=$(PEERS_BUILT=1 launch "${@:2}")
  echo "$1 $line" >>"$lines"
}

# Usage: race SCENE FRAMES PROGRAM...   Runs the programs one after another, so that noise hits all alike.
race() {
  local program
  for program in "${@:3}"; do
    [ "${works[$program]}" = no ] || note "$program" "$program" "$1" --frames "$2"
  done
}

# Usage: duel SCENE FRAMES PROGRAM PROGRAM   Many short races, which each program begins in turn.
duel() {
  local pair
  for pair in $(seq "${PAIRS:-15}"); do
    if ((pair % 2)); then race "$1" "$2" "$3" "$4"; else race "$1" "$2" "$4" "$3"; fi
  done
}

# Each table has a function that runs one round of it.

round_pipeline() {
  prepare list-scroll slint qt together apart
  prepare layout-one taffy
  for scene in one-change two-corners; do race $scene 600 together apart slint qt; done
  race list-scroll 600 viewroot slint qt
  race text-update 600 together apart viewroot qt slint
  for scene in cards resize; do race $scene 200 viewroot slint qt; done
  race first-frame 20 viewroot slint qt
  race layout-full 200 viewroot taffy
  race layout-one 600 viewroot taffy
}

round_checks() {
  # On one core, so that where the system puts the threads cannot pass for an effect of the size.
  note few together one-change --views 1000
  note many together one-change --views 100000
  # The rest count bytes and frames, which noise does not change.
  [ "$round" = 1 ] || return 0
  prepare list-scroll slint qt
  race first-frame 5 viewroot slint qt
  note viewroot viewroot view-memory
  note viewroot viewroot scroll-memory
  for renderer in software direct; do note $renderer viewroot blocked-ui --renderer $renderer; done
}

round_motion() {
  prepare zoom skia vello qt
  for scene in chart spin zoom photos; do race $scene 120 viewroot skia vello qt; done
  for scene in tilt feed; do race $scene 120 viewroot skia vello; done
}

round_motion-gl() {
  prepare zoom skia-gl qt-gl
  for scene in chart spin zoom photos; do race $scene 60 qt-gl; done
  # A duel has its own repeats. Sixty frames are about one swing of a scene's motion, or one fling.
  [ "$round" = 1 ] || return 0
  for scene in chart spin zoom photos tilt feed; do duel $scene 60 gl skia-gl; done
}

round_pipeline-gl() {
  prepare zoom qt-gl
  for scene in one-change two-corners list-scroll text-update cards; do race $scene 60 gl qt-gl; done
  race resize 200 gl qt-gl
}

for table in "${tables[@]}"; do
  if [[ $table == *-gl ]]; then
    prepare list-scroll gl
    [ "${works[gl]}" = yes ] || continue
  fi
  case $table in
  pipeline | checks) rounds=${ROUNDS:-5} ;;
  *) rounds=${ROUNDS:-3} ;;
  esac
  : >"$lines"
  for round in $(seq "$rounds"); do
    echo "$table: round $round of $rounds" >&2
    "round_$table"
  done
  [ -z "${LINES_FILE:-}" ] || cat "$lines" >>"$LINES_FILE"
  LC_ALL=C awk -f "$here/tables/lines.awk" -f "$here/tables/$table.awk" "$lines"
  echo
done
