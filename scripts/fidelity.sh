#!/usr/bin/env bash
# Prints how near viewroot's frames are to Android's and, if the shared data is there, its pictures.
# Usage: fidelity.sh BINARY [SHARED]
set -euo pipefail

scripts=$(cd "$(dirname "$0")" && pwd)
binary=$(realpath "$1")
shared=${2:-$scripts/../../shared}
tools=${XDG_CACHE_HOME:-$HOME/.cache}/viewroot/fidelity
# shellcheck source=scripts/packages.sh
. "$scripts/packages.sh"

echo "Frames"
emulator=$shared/android-layout/constraint-emulator.jsonl
if [ -e "$emulator" ]; then
    VIEWROOT_MORE_CASES=$(realpath "$emulator")
    export VIEWROOT_MORE_CASES
fi
cargo test --quiet --manifest-path "$scripts/../Cargo.toml" --workspace --locked --test ui \
    conformance::libraries::figures -- --ignored --nocapture

pictures=$shared/android-pictures
if [ ! -e "$pictures/score.py" ]; then
    echo "No pictures are scored: $pictures is not there."
    exit
fi
if ! "$tools/bin/python" -c 'import numpy, PIL' 2>/dev/null; then
    if ! python3 -c 'import ensurepip' 2>/dev/null && has_apt; then
        install_packages python3-venv
    fi
    python3 -m venv --clear "$tools"
    "$tools/bin/pip" install --quiet numpy pillow
fi

echo "Pictures"
scores=$(mktemp)
trap 'rm -f "$scores"' EXIT
"$tools/bin/python" "$pictures/score.py" "$binary" "$pictures/manifest.jsonl" --json "$scores"
"$tools/bin/python" - "$scores" <<'PYTHON'
import json
import sys

with open(sys.argv[1]) as scores:
    pairs = json.load(scores)
same = sum(pair["loose"] <= 2 for pair in pairs)
wrong = sum(pair["wrong"] for pair in pairs) / len(pairs)
print(f"\n{same} of {len(pairs)} look the same (loose is at most 2); the mean of wrong is {wrong:.1f}")
PYTHON
