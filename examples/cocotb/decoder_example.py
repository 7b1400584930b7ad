"""Drives a generated decoder with cocotbext-axi, and compares it with `ldpcgen decode`.

Run: python decoder_example.py DIR
It needs cocotb, cocotbext-axi, Icarus, and ldpcgen on PATH. DIR must hold one code.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, with_timeout
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource  # type: ignore

FRAMES = 8
CLOCK_NS = 10


def read_manifest(directory: Path) -> Any:
    return json.loads((directory / "manifest.json").read_text(encoding="utf-8"))


def ldpcgen(command: str, directory: Path, lines: list[str], *options: str) -> list[str]:
    arguments = ["ldpcgen", command, str(directory), *options]
    text = "".join(line + "\n" for line in lines)
    return subprocess.run(arguments, input=text, stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()


def noisy_frames(directory: Path, rng: random.Random) -> list[list[int]]:
    """The LLRs of random codewords, from nearly clean to hopeless."""
    manifest = read_manifest(directory)
    messages = ["".join(rng.choices("01", k=manifest["codes"][0]["k"])) for _ in range(FRAMES)]
    punctured = set(json.loads(ldpcgen("info", directory, [], "--json")[0])["punctured_positions"])
    largest = 2 ** (manifest["llr_bits"] - 1) - 1
    frames = []
    for index, codeword in enumerate(ldpcgen("encode", directory, messages)):
        sigma = 0.4 + 0.1 * index
        # An LLR is positive for bit 0.
        received = [rng.gauss(1 - 2 * int(bit), sigma) for at, bit in enumerate(codeword) if at not in punctured]
        steps = [round(2 * value / sigma**2 / manifest["llr_step"]) for value in received]
        frames.append([max(-largest, min(largest, step)) for step in steps])
    return frames


def to_beats(llrs: list[int], width: int, bits: int) -> list[int]:
    beats = [llrs[start : start + width] for start in range(0, len(llrs), width)]
    return [sum((llr % 2**bits) << (item * bits) for item, llr in enumerate(beat)) for beat in beats]


def to_bits(beats: list[int], width: int) -> str:
    return "".join(str(beat >> item & 1) for beat in beats for item in range(width))


def stalls(rng: random.Random) -> Iterator[bool]:
    while True:
        yield rng.random() < 0.3


@cocotb.test()
async def decoder_equals_the_model(dut: Any) -> None:
    directory = Path(os.environ["LDPC_DIR"])
    manifest = read_manifest(directory)
    ports, code = manifest["decoder"], manifest["codes"][0]
    rng = random.Random(1)
    frames = noisy_frames(directory, rng)
    answers = ldpcgen("decode", directory, [" ".join(map(str, llrs)) for llrs in frames])
    assert len(answers) == FRAMES

    dut.rst.value = 1
    Clock(dut.clk, CLOCK_NS, "ns").start(start_high=False)
    await ClockCycles(dut.clk, 2)
    # With one byte lane, each element of a frame is a whole beat.
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), dut.clk, dut.rst, byte_lanes=1)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.clk, dut.rst, byte_lanes=1)
    source.set_pause_generator(stalls(rng))
    sink.set_pause_generator(stalls(rng))
    await ClockCycles(dut.clk, 2)
    dut.rst.value = 0

    for tag, llrs in enumerate(frames):
        await source.send(AxiStreamFrame(to_beats(llrs, ports["in_width"], manifest["llr_bits"]), tuser=tag << 24))
    for tag, answer in enumerate(answers):
        frame = await with_timeout(sink.recv(compact=False), 10 * code["decoder_latency"] * CLOCK_NS, "ns")
        message = to_bits(frame.tdata, ports["out_width"])[: code["k"]]
        status = frame.tuser[-1]
        assert f"{message} {status & 0xFF} {status >> 8 & 1}" == answer, f"frame {tag} differs from the model"
        assert status >> 24 == tag


def main(directory: Path) -> int:
    manifest = read_manifest(directory)
    top = manifest["decoder"]["top"]
    runner = get_runner("icarus")
    with tempfile.TemporaryDirectory() as build:
        sources = [directory / file for file in manifest["files"]]
        runner.build(sources=sources, hdl_toplevel=top, build_dir=build, timescale=("1ns", "1ps"))
        results = runner.test(Path(__file__).stem, top, build_dir=build, extra_env={"LDPC_DIR": str(directory)})
        tests, failures = get_results(results)
    return 0 if tests > 0 and failures == 0 else 1


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1]).resolve()))
