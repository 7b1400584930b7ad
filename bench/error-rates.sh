#!/usr/bin/env bash
# The default decoder's error rates and losses, and sum-product against AFF3CT's.
# Arguments pick among: wifi losses gain dvb-losses dvb-floors sum-product dvb-sum-product.
source "$(dirname "$0")/simulation-common.sh"
out=build/error-rates
mkdir -p $out docs/img

wifi() {
    echo 'wifi-1944-r12, default options'
    while read -r ebn0 frames; do
        ber wifi-1944-r12 --ebn0 "$ebn0" --errors 1e6 --max-frames "$frames" -o $out/point.csv
        printf '  %s dB: %d errors in %s frames, FER %.1e, at most %.1e\n' "$ebn0" \
            "$(field $out/point.csv frame_errors)" "$frames" "$(field $out/point.csv fer)" "$(field $out/point.csv fer_high)"
    done <<END
2.10 2e5
3.00 4e6
END
    curve $out/sum-product 1 0.25 fer 3e-4 wifi-1944-r12 --decoder sum-product --max-frames 1e5
    curve $out/min-sum 1 0.25 fer 3e-4 wifi-1944-r12 --decoder min-sum --max-frames 1e5
    curve $out/fixed 1 0.25 fer 1e-4 wifi-1944-r12 --max-frames 5e5
    ldpcgen plot $out/{sum-product,fixed,min-sum}.json --loss-at 1e-3 -o docs/img/wifi-1944-r12.svg
}

# Each code, the reference Eb/N0 at which layered sum-product reaches FER 1e-3 in 10 iterations, and where the search
# starts for the offset rule, and for the adjusted rule on the low-rate codes.
losses() {
    echo 'FER 1e-3 in 10 iterations: sum-product, the offset rule, the adjusted rule'
    while read -r code reference offset adjusted; do
        echo "  $code $reference $(crossing 1e-3 30 "$offset" 0.1 "$code")" \
            "${adjusted:+$(crossing 1e-3 30 "$adjusted" 0.1 "$code" --check-rule adjusted)}"
    done <<END
wifi-1944-r12 1.98 2.0
wifi-648-r12 2.50 2.5
wifi-1944-r56 3.84 3.8
wimax-2304-r12 1.98 2.0
ccsds-tc-512 3.27 3.2
ccsds-ar4ja-1024-r12 2.16 2.3
nr-bg1-z104 0.94 1.25 1.0
nr-bg2-z72 0.98 1.25 1.05
END
}

gain() {
    local files=() labels=()
    for rule in offset adjusted; do
        for gain in 0.71 1 1.41; do
            curve "$out/gain-$rule-$gain" 0.6 0.2 fer 1e-2 nr-bg1-z104 --check-rule $rule --llr-gain $gain \
                --errors 20 --max-frames 4000
            files+=("$out/gain-$rule-$gain.json") labels+=(--label "$rule rule, gain $gain")
        done
    done
    ldpcgen plot "${files[@]}" "${labels[@]}" -o docs/img/llr-gain.svg
    ldpcgen plot "${files[@]}" "${labels[@]}" --loss-at 1e-2
}

# Each code, and where the search starts.
dvb-losses() {
    echo 'DVB-S2 at FER 1e-2 in 25 iterations: sum-product, and the default arithmetic on 90 lanes'
    local reference
    while read -r code first; do
        reference=$(crossing 1e-2 20 "$first" 0.05 "dvbs2-$code" --iterations 25 --decoder sum-product)
        echo "  $code $reference $(crossing 1e-2 20 "$(calculate "$reference + 0.15")" 0.05 "dvbs2-$code" --iterations 25 --lanes 90)"
    done < <(xargs -n 2 <<END
16200-r14 0.3 16200-r13 0.55 16200-r25 0.7 16200-r12 0.95 16200-r35 1.4 16200-r23 1.9 16200-r34 2.3 16200-r45 2.65
16200-r56 2.95 16200-r89 3.7 64800-r14 0.3 64800-r13 0.45 64800-r25 0.55 64800-r12 0.85 64800-r35 1.3 64800-r23 1.75
64800-r34 2.15 64800-r45 2.5 64800-r56 2.85 64800-r89 3.6 64800-r910 3.75
END
    )
}

dvb-floors() {
    echo 'DVB-S2 in 25 iterations: FER 1e-2 of sum-product; lanes, FER 1e-2, and the errors in 100,000 frames 0.5 dB later'
    local ebn0
    while read -r code first own; do
        echo "  $code $(crossing 1e-2 20 "$first" 0.05 "$code" --iterations 25 --decoder sum-product)"
        for lanes in 90 72; do
            ebn0=$(crossing 1e-2 20 "$own" 0.05 "$code" --iterations 25 --lanes $lanes)
            ber "$code" --iterations 25 --lanes $lanes --ebn0 "$(calculate "$ebn0 + 0.5")" --max-frames 1e5 -o $out/point.csv
            echo "    $lanes $ebn0 $(field $out/point.csv frame_errors)"
        done
    done <<END
dvbs2-64800-r12 0.85 1.05
dvbs2-64800-r34 2.15 2.3
dvbs2-64800-r910 3.8 3.9
END
}

sum-product() { against-aff3ct tests/data/sum-product.csv 1e-4 200; }

dvb-sum-product() { against-aff3ct bench/published/aff3ct-dvbs2.csv 3e-2 30; }

# against-aff3ct FILE LOWEST_FER ERRORS
against-aff3ct() {
    echo 'Sum-product against AFF3CT: its FER, ours, and the difference in standard errors'
    awk -F, -v lowest="$2" '$7 + 0 > lowest' "$1" |
        while IFS=, read -r code schedule iterations ebn0 frames errors _; do
            ber "$code" --decoder sum-product --schedule "$schedule" --iterations "$iterations" --ebn0 "$ebn0" \
                --errors "$3" --max-frames 1e5 -o $out/point.csv
            echo "$code $schedule $iterations $ebn0 $frames $errors" \
                "$(field $out/point.csv frames) $(field $out/point.csv frame_errors)"
        done | awk '{
            pooled = ($6 + $8) / ($5 + $7)
            z = ($8 / $7 - $6 / $5) / sqrt(pooled * (1 - pooled) * (1 / $5 + 1 / $7))
            printf "  %-14s %-8s %3d iterations %4.2f dB  %.2e  %.2e  %+.1f\n", $1, $2, $3, $4, $6 / $5, $8 / $7, z
            if (z * z > worst) worst = z * z
        } END {
            printf "  %d points; the largest difference is %.1f standard errors\n", NR, sqrt(worst)
            exit NR == 0 || worst > 9
        }'
}

(($#)) || set -- wifi losses gain dvb-losses dvb-floors sum-product dvb-sum-product
for part; do "$part"; done
