"""Turns the JSON of `synth` or `board build`, on standard input, into a row of bench/devices.sh."""

import json
import sys
from pathlib import Path


def main(manifest_path: str, design: str, device: str) -> None:
    manifest = json.loads(Path(manifest_path).read_text(encoding="utf-8"))
    report = json.load(sys.stdin)
    figures = report.get("decoder", report)
    if "area" in figures:
        size = [f"{figures['area'] / 1e6:.2f} mm²", "", ""]
    else:
        size = [f"{figures[key]:,}" for key in ("luts", "flip_flops", "block_rams")]
    mhz, code = figures["mhz"], manifest["codes"][0]
    speed = ["not routed", ""] if mhz is None else [f"{mhz:.0f}", f"{code['k'] * mhz / code['decoder_clocks']:.1f}"]
    print("|", " | ".join([design, device, str(manifest["lanes"]), *size, *speed]), "|")


if __name__ == "__main__":
    main(*sys.argv[1:])
