"""Asking for a stabilizer of any kind.

A remedy does all that capstab_stabilizer_solve(), capstab_stabilizer_solve_keeping() and
capstab_stabilizer_solve_cutting() do. capstab_stabilizer_apply() needs a C result, which a pickle
does not have.
"""
from __future__ import annotations

from array import array
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, Literal

from ._abi import GAP_CALLBACK, STABILIZER_EXPLAIN, lib
from ._call import Handle, Ids, Progress, call, create
from ._errors import InputError, choose
from ._graph import Graph, GraphLike, MatchingLike, as_graph
from ._numbers import Real
from ._stabilizer import DEFAULT_SEARCH_SECONDS, Stabilizer, adopt_stabilizer

__all__ = ["stabilize", "compare"]

# In the order of capstab_action.
_KINDS = ("vertex", "capacity", "edge", "subsidy")


def _refuse_conflicts(keeps: bool, by: str, method: str, searches: bool, priced: bool) -> None:
    choose("by", by, _KINDS)
    choose("method", method, ("fast", "paper"))
    if by == "capacity" and keeps:
        raise InputError('by="capacity" cannot keep a matching')
    if priced and by in ("edge", "subsidy"):
        raise InputError(f'costs and protect apply to players, and by="{by}" changes deals')
    if method != "paper":
        return
    if not keeps:
        raise InputError('method="paper" needs a matching, which may be "maximum"')
    if by != "vertex" or priced:
        raise InputError('method="paper" removes players, without costs or protect')
    if searches:
        raise InputError('method="paper" does not search; omit search_seconds')


def _set_players(graph: Graph, remedy: Handle, costs: Mapping[Any, Real] | None, safe: Ids) -> None:
    if costs is not None:
        numbers = graph._numbers({**dict.fromkeys(graph._labels, 1), **costs})
        call(lib.remedy_set_costs, remedy, numbers, brief=True)
    if safe:
        call(lib.remedy_set_protected, remedy, len(safe), safe, brief=True)


def _solve(graph: Graph, remedy: Handle, gap: Callable[[float, float], object] | None,
           time_limit: float | None, progress: Progress | None) -> Handle:
    """The library reports the gap on its own thread, and `gap` hears it on the caller's."""
    if gap is None:
        return graph._create("stabilizer", lib.remedy_solve, remedy, time_limit=time_limit,
                             progress=progress)
    heard: list[tuple[float, float]] = []
    hear = gap

    def relay(stage: str = "", fraction: float = 0) -> None:
        while heard:
            hear(*heard.pop(0))
        if progress is not None and stage:
            progress(stage, fraction)

    # The remedy keeps the callback alive, since an interrupted call may go on for a moment.
    callback = GAP_CALLBACK(lambda _, cost, bound: heard.append((cost, bound)))
    setattr(remedy, "_callback", callback)
    call(lib.remedy_set_gap_callback, remedy, callback, None, brief=True)
    handle = graph._create("stabilizer", lib.remedy_solve, remedy, time_limit=time_limit,
                           progress=relay)
    relay()
    return handle


def stabilize(graph: GraphLike, matching: MatchingLike | None = None, *,
              by: Literal["vertex", "capacity", "edge", "subsidy"] = "vertex",
              costs: Mapping[Any, Real] | None = None, protect: Iterable[Hashable] = (),
              explain: bool = False, search_seconds: float | None = None,
              method: Literal["fast", "paper"] = "fast", time_limit: float | None = None,
              progress: Progress | None = None,
              gap: Callable[[float, float], object] | None = None) -> Stabilizer:
    """Finds the change of least cost that gives the market a stable outcome.

    Args:
        matching: The deals to keep, or "maximum". Only vertices without a deal are then removed,
            and only other deals forbidden. Without it, the change keeps as much value as it can.
        by: Remove vertices, cut units of capacity, forbid deals, or add money to the kept deals.
            A subsidy keeps a maximum matching unless it is given another.
        costs: What removing a vertex costs, or each unit cut from it; 1 where none is given. By
            default, the costs that a Market was read with.
        protect: The vertices that must stay as they are.
        explain: Also find a walk for each change.
        search_seconds: How long to search. The default is 10; but 0 for removing vertices around a
            matching at equal costs, which is within twice the minimum at once. math.inf searches
            until the cost is proven least.
        method: "paper" runs the paper's Algorithms 1 and 2 as printed, for small graphs.
        gap: Hears the best cost and the lower bound as they close.
    """
    graph = as_graph(graph)
    if costs is None and by in ("vertex", "capacity") and method != "paper":
        costs = getattr(graph, "costs", None)
    safe = array("i", sorted(set(graph._vertex_ids(protect))))
    priced = costs is not None or bool(safe)
    _refuse_conflicts(matching is not None, by, method, search_seconds is not None, priced)
    count, ids = graph._deals_to_solve(matching)
    if method == "paper":
        handle = graph._create("stabilizer", lib.stabilizer_solve_paper, count, ids,
                               STABILIZER_EXPLAIN if explain else 0, time_limit=time_limit,
                               progress=progress)
        return adopt_stabilizer(graph, handle, explain, maximum=ids is None)
    if search_seconds is None:
        at_once = matching is not None and by == "vertex" and not priced
        search_seconds = 0 if at_once else DEFAULT_SEARCH_SECONDS
    remedy = create("remedy", lib.remedy_create, _KINDS.index(by), brief=True)
    if matching is not None:
        call(lib.remedy_set_matching, remedy, count, ids, brief=True)
    _set_players(graph, remedy, costs, safe)
    call(lib.remedy_set_search_seconds, remedy, float(search_seconds), brief=True)
    call(lib.remedy_set_explain, remedy, bool(explain), brief=True)
    handle = _solve(graph, remedy, gap, time_limit, progress)
    return adopt_stabilizer(graph, handle, explain, maximum=ids is None, protected=safe)


def compare(graph: GraphLike, matching: MatchingLike = "maximum", *,
            costs: Mapping[Any, Real] | None = None, protect: Iterable[Hashable] = (),
            search_seconds: float = DEFAULT_SEARCH_SECONDS, time_limit: float | None = None,
            progress: Progress | None = None) -> dict[tuple[str, str], Stabilizer]:
    """Every kind of stabilizer, by ("kept", by) if it keeps `matching` and otherwise ("any", by).

    `costs` and `protect` apply to the kinds that change players. The searches share their time,
    and each kind gets an equal part of `time_limit`.
    """
    graph, protect = as_graph(graph), list(protect)
    deals = graph._pairs(graph._matching_ids(matching))
    kinds: list[tuple[str, Any]] = [("kept", "subsidy"), ("kept", "edge"), ("kept", "vertex"),
                                    ("any", "edge"), ("any", "capacity"), ("any", "vertex")]
    players: dict[str, Any] = {"costs": costs, "protect": protect}
    each = None if time_limit is None else time_limit / len(kinds)
    return {(scope, by): stabilize(graph, deals if scope == "kept" else None, by=by,
                                   search_seconds=search_seconds / 4, time_limit=each,
                                   progress=progress,
                                   **(players if by in ("vertex", "capacity") else {}))
            for scope, by in kinds}
