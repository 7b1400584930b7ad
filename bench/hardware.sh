#!/usr/bin/env bash
# Measures the figures of docs/performance.md in the reference flow, and plots them in build/bench.
#
#   bench/hardware.sh [PATTERN]
#
# PATTERN picks the cases whose names match it. Results are kept in build/bench, and a case is
# measured again only when the pinned tools or its Verilog have changed, comments aside.
# All cases take several hours of one core. Runs may go side by side: one waits while another has the same case.
set -euo pipefail
cd "$(dirname "$0")/.."
ldpcgen=${LDPCGEN:-target/release/ldpcgen}
results=${RESULTS:-build/bench}
pattern=${1:-.}
tools/setup.sh jq gnuplot-nox time
mkdir -p "$results"
matched=''

# NAME, the arguments of generate, and those of synth
measure() {
    local name=$1 generate=$2 synth=$3 core=$results/$1 verilog
    [[ $name =~ $pattern ]] || return 0
    echo "== $name" >&2
    matched=1
    exec 9>"$core.lock"
    flock 9
    # shellcheck disable=SC2086  # the arguments are lists of words
    {
        "$ldpcgen" generate $generate -o "$core" --no-error-rate-check >/dev/null
        verilog=$(bench/fingerprint.sh "$core" "$synth")
        [[ $(jq -r .verilog "$core.json" 2>/dev/null) != "$verilog" ]] || return 0
        "$ldpcgen" synth "$core" $synth --json >"$core/synth.json"
        "$ldpcgen" verify "$core" --count 0 --json >"$core/verify.json"
    }
    jq -n --arg name "$name" --arg verilog "$verilog" --slurpfile synth "$core/synth.json" \
        --slurpfile verify "$core/verify.json" --slurpfile manifest "$core/manifest.json" \
        --argjson ones "$("$ldpcgen" info "$core" --code 0 --json | jq .ones)" -f bench/hardware.jq >"$core.new"
    mv "$core.new" "$core.json"
}

decoder="--target ecp5-85 --core decoder"
for seed in 1 2 3; do
    measure "wifi-1944-r12-seed$seed" wifi-1944-r12 "$decoder --seed $seed"
done
measure wifi-1944-r12-encoder wifi-1944-r12 "--target ecp5-85 --core encoder"
for code in wifi-1296-r12 wifi-1296-r56 wimax-1344-r12 wimax-1536-r34b; do
    measure "$code" "$code" "$decoder"
done
for lanes in 1 3 9 27; do
    measure "wifi-648-r12-lanes$lanes" "wifi-648-r12 --lanes $lanes" "$decoder"
done
for blocks in 2 row; do
    measure "wifi-648-r12-blocks-$blocks" "wifi-648-r12 --blocks $blocks" "$decoder"
done
measure wifi-1944-r12-blocks-4 "wifi-1944-r12 --blocks 4" "$decoder --no-route"
measure wifi-1944-r12-low-latency "wifi-1944-r12 --low-latency --io-width 81" "$decoder --no-route"
measure wifi-648-r12-adjusted "wifi-648-r12 --check-rule adjusted" "$decoder"
measure dvbs2-64800-r12 "dvbs2-64800-r12 --lanes 90 --iterations 25" "--target ecp5-85"
measure all-dvbs2 "dvbs2 --lanes 72 --iterations 25" "$decoder"
measure all-nr "nr --rate-matching --lanes 96" "--target ecp5-85"
measure all-wifi "$(echo wifi-{1944,1296,648}-r{12,23,34,56})" "$decoder --no-route"
measure ice40-wifi-648-r23-lanes3 "wifi-648-r23 --lanes 3" "--target ice40-up5k --no-route"
exec 9>&-

[[ -n $matched || plot =~ $pattern || reference =~ $pattern ]] || { echo "no case matches $pattern" >&2 && exit 2; }

echo "| Case | Core | LUT4 | Flip-flops | Block RAMs | MHz | Clocks a frame | Latency | Message Mb/s | Coded Mb/s | Efficiency |"
echo "|---|---|---|---|---|---|---|---|---|---|---|"
jq -r '.name as $name | .cores[] | [$name, .core, .lut4, .flip_flops, .block_rams, .mhz, .clocks, .latency,
    .message_mbps, .coded_mbps, .efficiency] | "| " + (map(. // "" | tostring) | join(" | ")) + " |"' "$results"/*.json

if [[ plot =~ $pattern ]]; then
    jq -r 'select(.name | test("^wifi-648-r12-(lanes|blocks)|seed1")) | .name as $name | .cores[] |
        "\($name) \(.lut4) \(.message_mbps)"' "$results"/*.json | sort -k 2n >"$results/plot.dat"
    gnuplot -e "data='$results/plot.dat'; picture='$results/throughput.svg'" bench/throughput.gnuplot
fi

if [[ reference =~ $pattern ]]; then
    core=$results/reference
    /usr/bin/time -f "generate wifi-1944-r12: %e s, %M kB" "$ldpcgen" generate wifi-1944-r12 -o "$core" >/dev/null
    "$ldpcgen" verify "$core" --count 0 --ebn0 2.5
fi
