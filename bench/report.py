"""The cells and rows of the Markdown tables."""
from decimal import Decimal

from instances import Instance
from measure import Run


def table(title: str, explanation: str, *columns: str) -> None:
    print(f"\n### {title}\n\n{explanation}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def figure(number: float) -> str:
    return f"{number:,.0f}" if number >= 99.95 else f"{Decimal(f'{number:.3g}'):f}"


def shown(count: int | None) -> str:
    return "–" if count is None else f"{count:,}"


def seconds(run: Run) -> str:
    if run.seconds is None:
        return run.note
    return figure(run.seconds) if run.finished else f"> {figure(run.seconds)}"


def bytes_per_edge(run: Run, instance: Instance) -> str:
    return figure(run.peak_bytes / instance.edge_count) if run.finished else "–"


def judge(text: str, met: bool) -> str:
    return f"{text}, met" if met else f"{text}, **missed**"


def quotient(run: Run, other: Run) -> float:
    return (run.seconds or 0) / max(other.seconds or 0, 1e-6)


def speedup(ours: Run, peer: Run, target: float | None = None) -> str:
    """How many times as fast we are. A peer that was stopped gives a lower bound."""
    if not ours.finished:
        return "**missed**" if target else "–"
    if peer.seconds is None:
        return "–"
    ratio = quotient(peer, ours)
    text = f"{'' if peer.finished else '> '}{figure(ratio)}×"
    if target is None or (ratio < target and not peer.finished):
        return text
    return judge(text, ratio >= target)


def cost(run: Run, yardstick: Run, target: float | None = None) -> str:
    """How many times as long as the yardstick a run takes."""
    if not (run.finished and yardstick.finished):
        return "**missed**" if target and yardstick.finished else "–"
    ratio = quotient(run, yardstick)
    return judge(f"{figure(ratio)}×", ratio <= target) if target else f"{figure(ratio)}×"
