#!/usr/bin/env bash
# Prints the table of size and speed by device in docs/synthesis.md. The directories stay in build/devices.
set -euo pipefail
cd "$(dirname "$0")/.."
ldpcgen=${LDPCGEN:-target/release/ldpcgen}
liberty=/usr/share/qflow/tech/osu018/osu018_stdcells.lib
PATH=$PWD/.venv/bin:$PATH

# row DESIGN DEVICE LANES COMMAND...
row() {
    local dir=build/devices/lanes-$3
    "$ldpcgen" generate wifi-648-r23 --lanes "$3" -o "$dir" >/dev/null
    "$ldpcgen" "${@:4}" "$dir" --json | python3 bench/device_row.py "$dir/manifest.json" "$1" "$2"
}

echo '| Design | Device | Lanes | LUTs | Flip-flops | Block RAMs | MHz | Decoded Mb/s |'
echo '|---|---|--:|--:|--:|--:|--:|--:|'
row 'Both, on `icebreaker`' 'iCE40 UP5K' 3 board build --board icebreaker
row 'Both, on `tangnano20k`' 'Gowin GW2AR-18' 9 board build --board tangnano20k
row 'Both, on `ulx3s`' 'ECP5-85, speed 6' 27 board build --board ulx3s
row 'Both, on `arty-a7`' 'Artix-7 35T' 27 board build --board arty-a7
row Decoder 'OSU 0.18 µm cells' 3 synth --core decoder --target asic --liberty "$liberty"
