"""The cells and rows of the Markdown tables."""
from decimal import Decimal


def table(title, explanation, *columns):
    print(f"\n### {title}\n\n{explanation}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def figure(number):
    return f"{number:,.0f}" if number >= 99.95 else f"{Decimal(f'{number:.3g}'):f}"


def shown(count):
    return "–" if count is None else f"{count:,}"


def seconds(run):
    if run.seconds is None:
        return run.note
    return figure(run.seconds) if run.finished else f"> {figure(run.seconds)}"


def bytes_per_edge(run, instance):
    return figure(run.peak_bytes / instance.edge_count) if run.finished else "–"


def judge(text, met):
    return f"{text}, met" if met else f"{text}, **missed**"


def speedup(ours, peer, target=None):
    """How many times as fast we are. A peer that was stopped gives a lower bound."""
    if not ours.finished:
        return "**missed**" if target else "–"
    if peer.seconds is None:
        return "–"
    ratio = peer.seconds / max(ours.seconds, 1e-6)
    text = f"{'' if peer.finished else '> '}{figure(ratio)}×"
    if target is None or (ratio < target and not peer.finished):
        return text
    return judge(text, ratio >= target)


def cost(run, yardstick, target=None):
    """How many times as long as the yardstick a run takes."""
    if not (run.finished and yardstick.finished):
        return "**missed**" if target and yardstick.finished else "–"
    ratio = run.seconds / max(yardstick.seconds, 1e-6)
    return judge(f"{figure(ratio)}×", ratio <= target) if target else f"{figure(ratio)}×"
