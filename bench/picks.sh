#!/usr/bin/env bash
# Gives the tools the fastest decoder that `fit` finds, which is the one that fills its device most.
# It fails if one does not fit. The directories stay in build/picks, and only a pick that has changed is built again.
set -euo pipefail
cd "$(dirname "$0")/.."
ldpcgen=${LDPCGEN:-target/release/ldpcgen}
tools/setup.sh jq
PATH=$PWD/.venv/bin:$PATH

echo '| Pick | Target | LUTs | Block RAMs | MHz |'
echo '|---|---|--:|--:|--:|'
while read -r -u 3 target code flags; do
    core=build/picks/$target-$code
    pick=$("$ldpcgen" fit "$code" --target "$target" --json)
    options=$(jq -r '.best.options | join(" ")' <<<"$pick")
    # shellcheck disable=SC2086  # options and flags are lists of words
    {
        "$ldpcgen" generate "$code" $options --no-error-rate-check -o "$core" >/dev/null
        fingerprint=$(bench/fingerprint.sh "$core" "$flags")
        if [[ $(cat "$core.fingerprint" 2>/dev/null) != "$fingerprint" ]]; then
            rm -f "$core.fingerprint"
            "$ldpcgen" synth "$core" --core decoder --target "$target" $flags --json >"$core.json"
            echo "$fingerprint" >"$core.fingerprint"
        fi
    }
    jq -r --arg name "\`$code $options\` | $target" --argjson pick "$pick" '.decoder as $tools |
        [$name, (("luts", "block_rams", "mhz") | "\($pick.best[.] | round) / \($tools[.] | (numbers | round) // "not routed")")] |
        "| \(join(" | ")) |"' "$core.json"
done 3<<END
ice40-up5k wifi-648-r12
ice40-up5k wimax-960-r56
ice40-up5k ccsds-tc-256
ice40-hx8k wifi-1296-r34
ice40-hx8k nr-bg2-z10
gowin wifi-1944-r34 --no-route
gowin dvbs2-16200-r89 --no-route
ecp5-25 wimax-1536-r12 --no-route
ecp5-25 nr-bg1-z104 --no-route
END
echo
echo "Each cell is the estimate and then the tools' figure. Every pick fits."
