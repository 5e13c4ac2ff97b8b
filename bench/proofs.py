"""Verifying a saved answer, beside reading its two files."""
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from live import KINDS, road_networks
from measure import Bench, Run
from report import cost, figure, row, seconds, table

REPEATS = 3
COMMANDS = ["match", "check", "stabilize --time-limit 1", "stabilize --by subsidy"]


def markets(bench: Bench) -> Iterator[tuple[str, list[Path | str]]]:
    for kind in KINDS:
        if kind in bench.options.families:
            yield kind.__name__, bench.instance(kind).arguments
    for name, files in road_networks(bench):
        yield name, [*files]


def verify(bench: Bench, market: list[Path | str], answer: Path, ending: str) -> float:
    """The seconds of the whole command, which has to say `ending`."""
    start = time.perf_counter()
    done = subprocess.run([bench.program, "verify", *market, "--answer", answer, "--json"],
                          capture_output=True, text=True)
    taken = time.perf_counter() - start
    if ending not in done.stdout + done.stderr:
        bench.fault(f"verify did not say {ending}: {done.stdout}{done.stderr}")
    return taken


def proofs(bench: Bench) -> None:
    table("Verifying a saved answer",
          "Seconds for the whole command, the best of three. Reading is `verify` on a copy with an "
          "unknown version, which stops once the graph is built and the JSON is parsed. The target "
          "is at most 3 times that.", "market", "answer", "MB", "reading", "verifying", "ratio")
    answer, unknown = bench.folder / "answer.json", bench.folder / "unknown.json"
    for name, market in markets(bench):
        for command in COMMANDS:
            text = subprocess.run([bench.program, *command.split(), *market, "--proof", "--quiet"],
                                  stdout=subprocess.PIPE, check=True).stdout
            answer.write_bytes(text)
            unknown.write_bytes(text.replace(b'\n    "version": ', b'\n    "version": 9', 1))
            times = [(verify(bench, market, unknown, "the proof has version"),
                      verify(bench, market, answer, '"verified": true')) for _ in range(REPEATS)]
            reading, whole = (Run("capstab", min(column), True) for column in zip(*times))
            row(name, f"`{command}`", figure(len(text) / 1e6), seconds(reading), seconds(whole),
                cost(whole, reading, 3))


SECTIONS = [proofs]
