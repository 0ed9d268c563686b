#!/bin/sh
# Fuzzes each target that is named, or all of them, for FUZZ_SECONDS each (600 if unset).
# An input that fails is saved in fuzz/artifacts; `cargo fuzz run -s none TARGET FILE` repeats it.
set -eu
cd "$(dirname "$0")"
cargo fuzz --version >/dev/null 2>&1 || { echo "first run: cargo install cargo-fuzz" >&2; exit 1; }
[ $# -gt 0 ] || set -- $(cargo fuzz list)
[ -e Cargo.lock ] || cp ../Cargo.lock .
mkdir -p corpus/capture
cp ../display-list/tests/data/*.vrcap corpus/capture

# The words that the parsers know, from their own source, and numbers at the edges of their types.
{
    grep -ohrE '"[A-Za-z][A-Za-z_:-]+"' ../ui-thread/xml/src/inflate ../ui-thread/xml/src/resources | sort -u
    for number in 0 -1 2147483647 -2147483648 99999999999 1e30 1e-30 NaN; do
        echo "\"$number\""
    done
} >corpus/words

for target; do
    mkdir -p "corpus/$target"
    [ ! -d "seeds/$target" ] || cp "seeds/$target"/* "corpus/$target"
    # The parsers have no unsafe code, so overflow checks and assertions find more than a sanitizer.
    cargo fuzz run --sanitizer none --codegen-units 16 "$target" -- -dict=corpus/words \
        -max_total_time="${FUZZ_SECONDS:-600}" -timeout=20 -print_final_stats=1
done
