#!/usr/bin/env python3
"""Compares the estimate of a decoder with the real tools, on the cores of bench/estimates.txt.

None of those cores may serve to fit the estimate's constants. `--first N` takes only so many of them, and `--no-route`
leaves out the clock. The tools' figures stay in build/estimates, and a core is measured again only when its Verilog or the
pinned tools have changed. It exits with 1 if more than a tenth of the cores miss.
"""

import argparse
import hashlib
import json
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
TOLERANCES = {"luts": 0.15, "block_rams": 0.15, "mhz": 0.20}


def ldpcgen(*arguments: str) -> Any:
    program = os.environ.get("LDPCGEN", str(ROOT / "target/release/ldpcgen"))
    environment = {**os.environ, "PATH": f"{ROOT / '.venv/bin'}{os.pathsep}{os.environ['PATH']}"}
    run = subprocess.run([program, *arguments, "--json"], env=environment, stdout=subprocess.PIPE, check=True)
    return json.loads(run.stdout)


def measure(directory: Path, target: str, route: bool) -> Any:
    verilog = "".join(path.read_text(encoding="utf-8") for path in sorted(directory.glob("rtl/*.v")))
    tools = (ROOT / "tools/requirements.txt").read_text(encoding="utf-8")
    digest = hashlib.sha256(f"{tools} {target} {route} {re.sub(' *//.*', '', verilog)}".encode()).hexdigest()
    kept = directory.with_name(f"{digest[:16]}.json")
    if not kept.exists():
        flags = [] if route else ["--no-route"]
        report = ldpcgen("synth", str(directory), "--core", "decoder", "--target", target, *flags)
        kept.write_text(json.dumps(report["decoder"]), encoding="utf-8")
    return json.loads(kept.read_text(encoding="utf-8"))


def compare(directory: Path, line: str, route: bool) -> bool:
    """Prints a core's row, and tells whether all its estimates are within their tolerances."""
    target, *core = line.split()
    estimate = ldpcgen("generate", *core, "--target", target, "--no-error-rate-check", "-o", str(directory))["estimate"]
    measured = measure(directory, target, route)
    keys = [key for key in TOLERANCES if measured[key] is not None]
    is_within = all(abs(estimate[key] - measured[key]) <= TOLERANCES[key] * measured[key] for key in keys)
    cells = [f"{estimate[key]:,.0f} / {measured[key]:,.0f}" if key in keys else "not routed" for key in TOLERANCES]
    print("|", " | ".join([f"`{' '.join(core)}`", target, *cells, "yes" if is_within else "no"]), "|", flush=True)
    return is_within


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first", type=int)
    parser.add_argument("--no-route", action="store_true")
    options = parser.parse_args()
    lines = (ROOT / "bench/estimates.txt").read_text(encoding="utf-8").splitlines()[: options.first]
    print("| Core | Target | LUTs | Block RAMs | MHz | Within |\n|---|---|--:|--:|--:|---|")
    folder = ROOT / "build/estimates"
    within = sum(compare(folder / str(index), line, not options.no_route) for index, line in enumerate(lines))
    print(f"\nEach cell is the estimate and then the tools' figure. {within} of {len(lines)} cores are within tolerance.")
    return 0 if lines and 10 * within >= 9 * len(lines) else 1


if __name__ == "__main__":
    sys.exit(main())
