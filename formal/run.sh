#!/usr/bin/env bash
# Runs the proofs of proofs.txt with Yosys and its ABC, on freshly generated Verilog. Arguments choose harnesses.
# For each proof it reaches every cover, and for each harness it shows that the fault of faults.txt breaks a proof.
#
# LDPCGEN names the generator, which Cargo builds otherwise. SOLVER_SECONDS limits each solver run.
set -euo pipefail
cd "$(dirname "$0")/.."
work=build/formal/${1:-all}
rm -rf $work
mkdir -p $work

generate=(generate formal/core.qc -o $work/core --interleave 2 --io-width 2 --iterations 1
    --llr-bits 3 --message-bits 3 --posterior-bits 5)
if [[ -n ${LDPCGEN:-} ]]; then "$LDPCGEN" "${generate[@]}"; else cargo run --quiet -- "${generate[@]}"; fi >/dev/null

fail() {
    echo "FAILED: $*; see $work" >&2
    exit 1
}

# Writes $1.aig, and $1-covers.aig with the covers for assertions. An X, and any power-up value, is a free input.
# So is the verdict of a decoder's parity check: the proof then holds for any verdict, and needs no arithmetic.
translate() {
    local name=$1 rtl=$2 harness=$3 parameter options=''
    for parameter in $4; do options+=" -chparam ${parameter/=/ }"; done
    local write='opt_clean; write_aiger -I -B -zinit'
    yosys -q -w translate_off -l "$name.log" -p "
        read_verilog -defer -formal $rtl/*.v; read_verilog -defer -formal -sv formal/rules/*.sv formal/$harness.sv
        hierarchy -check -top $harness $options; proc; cutpoint c:u_syndrome; setattr -mod -unset keep_hierarchy; prep -flatten; check -assert
        memory_map; opt -keepdc -fast; techmap; setundef -undriven -anyseq; opt -keepdc -fast; dffunmap; setundef -anyseq; aigmap; design -save both
        chformal -cover -remove; select -assert-min 1 t:\$assert; $write $name.aig
        design -load both; chformal -assert -remove; select -assert-min 1 t:\$cover
        techmap -map formal/cover_to_assert.v; aigmap; $write $name-covers.aig" || fail "Yosys on $harness"
}

# Whether ABC's output for the file $1.aig and the commands $2 matches $3.
solver_says() {
    timeout "${SOLVER_SECONDS:-1800}" yosys-abc -c "read_aiger $1.aig; strash; $2" >"$1.solver.log" || fail "ABC on $1"
    grep -Eq "$3" "$1.solver.log"
}

holds() {
    local name=$1 clocks=${2#*:}
    case $2 in
    pdr) solver_says "$name" "scorr; dc2; pdr" '^Property proved' ;;
    depth:*) solver_says "$name" "scorr; dc2; bmc3 -g -F $clocks" "^No output asserted in $clocks frames" ;;
    induction:*) holds "$name" "depth:$clocks" && solver_says "$name" "orpos; ind -F $clocks" '^Networks are equivalent' ;;
    *) fail "unknown method $2" ;;
    esac
}

# How far a cover or a fault is sought: no further than its proof looks.
reach() { if [[ $1 == depth:* ]]; then echo "${1#*:}"; else echo 150; fi; }

# Whether the harness's fault breaks this proof.
breaks() {
    local name=$1-fault harness=$2 file text replacement source
    IFS=@ read -r _ file text replacement < <(grep "^$harness@" formal/faults.txt) || fail "$harness has no fault"
    cp -r $work/core/rtl "$name"
    source=$(<"$name/$file")
    [[ $source == *"$text"* ]] || fail "$file no longer has: $text"
    printf '%s\n' "${source/"$text"/"$replacement"}" >"$name/$file"
    translate "$name" "$name" "$harness" "$4"
    solver_says "$name" "scorr; dc2; bmc3 -g -F $(reach "$3")" 'was asserted in frame'
}

count=0
while read -r -u 3 harness method parameters; do
    [[ $harness != '#'* && ($# == 0 || " $* " == *" $harness "*) ]] || continue
    name=$work/$harness-$((++count)) SECONDS=0
    shown=''
    if [[ $parameters == *+fault ]]; then parameters=$(xargs <<<"${parameters%+fault}") shown=', fails on its planted fault'; fi
    translate "$name" $work/core/rtl "$harness" "$parameters"
    holds "$name" "$method" || fail "$harness $parameters does not hold"
    solver_says "$name-covers" "scorr; dc2; bmc3 -a -x -F $(reach "$method")" 'All [0-9]+ outputs are found to be SAT' ||
        fail "$harness $parameters misses a cover"
    covers=$(grep -c 'was asserted' "$name-covers.solver.log")
    [[ -z $shown ]] || breaks "$name" "$harness" "$method" "$parameters" || fail "$harness misses its planted fault"
    echo "$harness ${parameters:+$parameters }holds ($method), $covers covers reached$shown, $SECONDS s"
done 3<formal/proofs.txt
((count > 0)) || fail "no harness is named $*"
echo "All $count proofs hold."
