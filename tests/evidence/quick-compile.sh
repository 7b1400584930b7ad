#!/usr/bin/env bash
# Stands before the C++ compiler while faults are planted, where compiling takes longer than simulating.
# It builds a core with little optimization against a precompiled header, and everything else only once.
set -euo pipefail
cache=$QUICK_COMPILE_CACHE
object=${*: -2:1}
compile=("${@:1:$#-4}") # less "-c -o OBJECT SOURCE"
mkdir -p "$cache"

if [[ $object != *__ALL.o ]]; then
    CCACHE_DIR=$cache exec ccache "$@"
fi
if [[ ! -e $cache/header.h.gch ]]; then
    echo '#include "verilated.h"' >"$cache/header.h"
    "${compile[@]}" -Og -x c++-header "$cache/header.h" -o "$cache/header.h.gch"
fi
exec "$@" -Og -include "$cache/header.h"
