"""Stabilizers: the least that must change for a market to have a stable outcome."""
from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any, Literal

from ._abi import (DEFAULT_TOLERANCE, ENUMERATIONS, MARK_CUT, MARK_REMOVED, MARK_WALK,
                   STABILIZER_EXPLAIN, lib)
from ._call import Handle, Progress, fetch
from ._drawing import Scene
from ._errors import InputError, choose
from ._graph import Graph, GraphLike, MatchingLike, Vertex, as_graph
from ._numbers import Number
from ._outcome import Outcome, solve_outcome
from ._result import require
from ._stability import RefutableResult
from ._walk import Walk, edges_of, walk_ids

__all__ = ["stabilize", "Stabilizer"]

DEFAULT_SEARCH_SECONDS = 10.0


class Stabilizer(RefutableResult):
    """Vertices to remove or cut, and the stable outcome that results. It is false if infeasible."""

    _KIND = "stabilizer"

    @property
    def status(self) -> Literal["optimal", "approximate", "infeasible"]:
        """Whether the set is as small as `lower_bound`, may not be minimum, or does not exist."""
        status: Literal["optimal", "approximate", "infeasible"] = self._facts["status"]
        return status

    @cached_property
    def removed(self) -> list[Vertex] | None:
        """The vertices to remove, in the graph's order. None if no set keeps the matching."""
        return self._vertices("remove") if self else None

    @cached_property
    def cut(self) -> list[Vertex]:
        """With by="capacity", the vertices that each lose one unit of capacity."""
        return self._vertices("cut")

    @property
    def lower_bound(self) -> int:
        """No stabilizer of this kind has fewer vertices."""
        return int(self._facts["lower_bound"])

    @cached_property
    def prices(self) -> dict[Vertex, Number] | None:
        """The prices that prove what remains stable, with 0 at removed vertices."""
        return self._by_vertex_if_any("prices")

    @cached_property
    def reasons(self) -> dict[Vertex, Walk]:
        """With explain=True, a feasible augmenting walk through each removed vertex."""
        return {self.graph._labels[vertex]: Walk._adopt(self.graph, ids)
                for vertex, ids in zip(self._facts["vertices"], self._facts["reasons"]) if ids}

    def apply(self) -> Graph:
        """The stabilized market. A removed vertex stays in it, with capacity 0."""
        if not self:
            raise InputError("there is no stabilized market: no set keeps this matching")
        capacities = self.graph._capacities()
        for vertex in self._facts["vertices"]:
            capacities[vertex] = capacities[vertex] - 1 if self._facts["action"] == "cut" else 0
        return Graph(self.graph, capacity=capacities)

    def bargain(self, *, balanced: bool = False, tolerance: float = DEFAULT_TOLERANCE,
                time_limit: float | None = None, progress: Progress | None = None) -> Outcome:
        """Splits the deals of `matching` in the stabilized market, as capstab.bargain() does."""
        return solve_outcome(self.apply(), (len(self._edges), self._edges),
                             float(tolerance) if balanced else None, time_limit=time_limit,
                             progress=progress)

    def _vertices(self, action: str) -> list[Vertex]:
        return self.graph._names(self._facts["vertices"] if self._facts["action"] == action else ())

    def _verify_stored(self, limits: Mapping[str, Any]) -> None:
        super()._verify_stored(limits)
        if self.walk is not None:
            covered = {end for edge in self.graph._pairs(self._edges) for end in edge}
            require(covered.issuperset(self.walk), "the walk meets a vertex that could be removed")

    def _verify_yes(self, limits: Mapping[str, Any]) -> None:
        rest = self.apply().without(self._vertices("remove"))
        prices = self._by_vertex("prices")
        rest._call(lib.prices_verify, *rest._deals(self.graph._pairs(self._edges)),
                   rest._numbers({label: prices[label] for label in rest._labels}), **limits)
        for label, reason in self.reasons.items():
            reason._verify(self._edges, limits)
            require(label in reason, f"the reason for vertex {label!r} does not pass through it")

    def _summary(self) -> tuple[str, dict[str, object]]:
        if self.walk is not None:
            return self.status, {"walk": self.walk[:]}
        shown: dict[str, object] = (
            {"cut": self.cut} if self._facts["action"] == "cut" else {"removed": self.removed})
        if self.status == "approximate":
            shown["lower_bound"] = self.lower_bound
        return self.status, {**shown, "value": self.value}

    def _scene(self) -> Scene:
        marks = self._marks()
        marks[MARK_CUT if self._facts["action"] == "cut" else MARK_REMOVED] = (
            self._facts["vertices"])
        marks[MARK_WALK] += edges_of(*self.reasons.values())
        return Scene(self.graph, marks, self._lists.get("prices"), "price")


def adopt_stabilizer(graph: Graph, handle: Handle, explained: bool = False,
                     maximum: bool = False) -> Stabilizer:
    vertices = fetch(lib.stabilizer_vertices, handle)
    reasons = [walk_ids(lib.stabilizer_reason(handle, index))
               for index in range(len(vertices) if explained else 0)]
    return Stabilizer._adopt(
        graph, handle, "prices", vertices=vertices, reasons=reasons, maximum=maximum,
        status=ENUMERATIONS["verdict"][lib.stabilizer_verdict(handle)],
        action=ENUMERATIONS["action"][lib.stabilizer_action(handle)],
        lower_bound=lib.stabilizer_lower_bound(handle), walk=walk_ids(lib.stabilizer_walk(handle)))


def _refuse_conflicts(keeps: bool, by: str, method: str, explain: bool, searches: bool) -> None:
    choose("by", by, ("vertex", "capacity"))
    choose("method", method, ("fast", "paper"))
    if by == "capacity" and keeps:
        raise InputError('by="capacity" cannot keep a matching')
    if not keeps and (explain or method == "paper"):
        raise InputError('explain=True and method="paper" need a matching, which may be "maximum"')
    if searches and (by == "capacity" or method == "paper"):
        raise InputError('by="capacity" and method="paper" do not search; omit search_seconds')


def stabilize(graph: GraphLike, matching: MatchingLike | None = None, *,
              by: Literal["vertex", "capacity"] = "vertex", explain: bool = False,
              search_seconds: float | None = None, method: Literal["fast", "paper"] = "fast",
              time_limit: float | None = None, progress: Progress | None = None) -> Stabilizer:
    """Finds the fewest vertices to remove so that the market has a stable outcome.

    Args:
        matching: The deals to keep, or "maximum". Only vertices without a deal are then removed.
            The set is minimum if the deals have maximum weight, and otherwise at most twice that.
            Without a matching, any vertex may go. That is NP-hard unless all capacities are 1.
        by: "capacity" cuts the least total capacity instead of removing vertices.
        explain: Also find a walk for each removed vertex. This needs a matching.
        search_seconds: How long to search for the minimum when the set is not known to be one.
            The default is 10 without a matching, and 0 with one. math.inf searches to the end.
        method: "paper" runs the paper's Algorithms 1 and 2 as printed, for small graphs.
    """
    _refuse_conflicts(matching is not None, by, method, explain, search_seconds is not None)
    graph = as_graph(graph)
    if search_seconds is None:
        search_seconds = DEFAULT_SEARCH_SECONDS if matching is None else 0
    count, ids = graph._deals_to_solve(matching)
    flags = STABILIZER_EXPLAIN if explain else 0
    solver: tuple[Any, ...]
    if by == "capacity":
        solver = (lib.stabilizer_solve_cutting,)
    elif matching is None:
        solver = (lib.stabilizer_solve, float(search_seconds))
    elif method == "paper":
        solver = (lib.stabilizer_solve_paper, count, ids, flags)
    else:
        solver = (lib.stabilizer_solve_keeping, count, ids, flags, float(search_seconds))
    handle = graph._create("stabilizer", *solver, time_limit=time_limit, progress=progress)
    return adopt_stabilizer(graph, handle, explain, maximum=ids is None)
