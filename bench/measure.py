"""Running one solver in a process of its own, for its time, its peak memory and its answer."""
import argparse
import functools
import json
import signal
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

from instances import Family, Instance, generate

LARGEST_GADGET = 2 * 10**7
TIMED_OUT = {124, 128 + signal.SIGALRM}


@dataclass
class Run:
    """If it did not finish, `seconds` is the limit that it passed, or None if there is no time."""
    solver: str
    seconds: float | None = None
    finished: bool = False
    peak_bytes: int = 0
    answer: dict[str, Any] = field(default_factory=dict)
    note: str = "failed"

    @property
    def value(self) -> Any:
        return self.answer.get("value")

    @property
    def removed(self) -> int | None:
        return len(self.answer["removed"]) if "removed" in self.answer else None

    def part(self, name: str) -> "Run":
        """Another of the times that the run reported, as a run of its own."""
        if not self.finished:
            return Run(self.solver)
        return Run(self.solver, float(self.answer["seconds"][name]), True)


class Bench:
    """Makes each instance and each measurement once, however many sections use it."""

    def __init__(self, options: argparse.Namespace, folder: Path) -> None:
        self.options = options
        self.folder = folder
        self.program = options.build / "cli/capstab"
        self.faults: list[str] = []

    def fault(self, message: str) -> None:
        self.faults.append(message)
        print(f"FAULT: {message}", file=sys.stderr, flush=True)

    @functools.cache
    def instance(self, generator: Family, size: int | None = None) -> Instance:
        return generate(self.folder, generator, size or self.options.edges)

    def measure(self, solver: str, command: Sequence[object], limit: float | None) -> Run:
        # GNU time reports the peak. Our own wait4() would count this process's memory too.
        peak, output = self.folder / "peak", self.folder / "output"
        with open(output, "w") as file:
            done = subprocess.run(["/usr/bin/time", "-f", "%M", "-o", peak, *map(str, command)],
                                  stdout=file, stderr=subprocess.PIPE, text=True)
        if done.returncode in TIMED_OUT:
            return Run(solver, limit)
        if done.returncode != 0:
            self.fault(f"{' '.join(map(str, command))}: status {done.returncode}: {done.stderr}")
            return Run(solver)
        answer = json.loads(output.read_text(), parse_float=Decimal)
        for bulky in "x", "y":
            answer.pop(bulky, None)
        seconds = float(answer.get("seconds", {}).get("solve", "nan"))
        return Run(solver, seconds, True, 1024 * int(peak.read_text()), answer)

    def capstab(self, *arguments: object, limit: float | None = None, threads: int = 1) -> Run:
        limit = limit or self.options.limit
        command = [self.program, *arguments, "--json", "--timing", "--threads", threads]
        return self.measure("capstab", ["timeout", "--foreground", limit, *command], limit)

    @functools.cache
    def ours(self, command: str, instance: Instance, *arguments: object) -> Run:
        return self.capstab(command, *instance.arguments, *arguments)

    @functools.cache
    def peer(self, solver: str, instance: Instance, limit: float | None = None) -> Run:
        limit = limit or self.options.limit
        if solver == "MaxWeightedMatching" and instance.gadget_size() > LARGEST_GADGET:
            return Run(solver, note="gadget too large")
        # CostScaling multiplies the costs by 16 times its 2n nodes, and then adds them up.
        if solver == "CostScaling" and len(instance.capacities) * instance.largest_weight > 2**55:
            return Run(solver, note="would overflow")
        if solver.startswith(("HiGHS", "networkx")):
            program = [sys.executable, Path(__file__).with_name("python_peer.py")]
        else:
            program = ["prlimit", "--stack=unlimited", self.options.build / "bench/peer"]
        return self.measure(
            solver, [*program, solver, instance.edges_file, instance.capacities_file, limit], limit)

    def flows(self, instance: Instance) -> tuple[Run, Run]:
        """LEMON's two flow codes. The second is stopped once it has lost."""
        scaling = self.peer("CostScaling", instance)
        return scaling, self.peer("NetworkSimplex", instance, scaling.seconds)

    def better_flow(self, instance: Instance) -> Run:
        return min(self.flows(instance), key=lambda run: (not run.finished, run.seconds or 1e9))

    def agree(self, what: str, *values: object) -> str:
        """Compares the values of the runs that finished, and returns a cell that says how."""
        known = [value for value in values if value is not None]
        if len(set(known)) > 1:
            self.fault(f"{what}: the values differ: {known}")
            return "**differ**"
        return "equal" if values[0] is not None and len(known) > 1 else "not compared"
