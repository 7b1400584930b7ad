#!/usr/bin/env bash
# Proves that a module behaves the same in two copies of a directory's Verilog, clock for clock, under any inputs.
#
#   formal/equivalent.sh RTL OTHER_RTL MODULE
#
# The proof covers each set of parameters that the two cores give the module, and starts from registers of zero.
# It exits with 0 if the copies are equivalent, 1 if they differ, and 3 if a tool gives no answer in its time.
set -euo pipefail
shopt -s nullglob
module=$3
ulimit -t 20 # seconds of CPU for each tool
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# translate RTL FOLDER: writes an AIG of each variant of the module that the cores use, and a list of them.
translate() {
    local top name count=0
    [[ -f $1/$module.v ]] || { echo "$1 has no module $module" >&2 && exit 2; }
    mkdir "$2"
    touch "$2/variants"
    for top in ldpc_decoder ldpc_encoder; do
        (cd "$1" && yosys -qq -p "read_verilog -defer *.v; hierarchy -check -top $top; write_rtlil $2/$top.il") || exit 3
        while read -r name; do
            echo "$name" >>"$2/variants"
            yosys -qq -p "read_rtlil $2/$top.il; hierarchy -top $name; proc
                setattr -mod -unset keep_hierarchy; flatten; memory -nordff; techmap; setundef -undriven -zero -init
                dffunmap; aigmap; opt_clean; write_aiger -zinit $2/$((++count)).aig" || exit 3
        done < <(sed -En "s/^module (.*\\\\$module(\\\\.*)?)\$/\1/p" "$2/$top.il" | sort)
    done
}

translate "$1" "$work/one"
translate "$2" "$work/other"
cmp -s "$work"/{one,other}/variants || exit 1
for one in "$work"/one/*.aig; do
    yosys-abc -c "miter -n $one $work/other/${one##*/}; dprove" >"$work/log" || exit 3
    ! grep -Eiq '^(Networks are not equivalent|SATISFIABLE)|was asserted in frame' "$work/log" || exit 1
    grep -Eq '^(Networks are equivalent|UNSATISFIABLE)' "$work/log" || exit 3
done
