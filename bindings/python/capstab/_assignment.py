"""Assignments: the best deals under rules, such as least cost, full rosters and quotas."""
from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any, Literal, NamedTuple

from . import _sources
from ._abi import ENUMERATIONS, MARK_KEPT, MARK_MEMBER, lib
from ._call import Handle, Ids, Progress, call, create, fetch
from ._drawing import Scene
from ._errors import Error, InputError, choose
from ._graph import Edge, Graph, GraphLike, Vertex, as_graph
from ._numbers import Number
from ._proof import Saved, Spelling, save
from ._result import MatchedResult, require

__all__ = ["assign", "Assignment", "Boundary"]

_SIZES = ENUMERATIONS["size"]

# A solve on fewer edges ends before Ctrl-C could matter, and is spared the cost of a thread.
BRIEF_EDGES = 2000


class Boundary(NamedTuple):
    """A blossom in the dual of an assignment, whose price is charged on its boundary."""

    vertices: list[Vertex]
    """Those that are in no smaller blossom."""
    parent: int | None
    """The position of the smallest blossom around this one."""
    base_edge: Edge | None
    """Its base, if that is an edge that leaves it."""
    base_vertex: Vertex
    """Its base if that is a vertex inside it, and otherwise None."""
    price: Number


class Assignment(MatchedResult):
    """The best deals that meet some rules, or the proof that none do.

    It is also the collection of its edges. If it is infeasible, then `matching`, `value` and the
    prices raise an Error that gives the reason.
    """

    _KIND = "assignment"

    @property
    def status(self) -> str:
        """Either "optimal" or "infeasible"."""
        return "infeasible" if self.cause else "optimal"

    @property
    def cause(self) -> str | None:
        """Why it is infeasible: "required", "minimums", "too_many" or "too_few"; else None."""
        cause: str = self._facts["cause"]
        return None if cause == "none" else cause

    @property
    def reason(self) -> str | None:
        """The same in a sentence, which speaks of `players`."""
        return str(self._facts["reason"]) or None

    @cached_property
    def players(self) -> list[Vertex]:
        """Those whom the reason concerns."""
        return self.graph._names(self._facts["players"])

    @cached_property
    def shortfalls(self) -> dict[Vertex, int]:
        """Who is left short of their capacity, or of infeasible minimums, and by how many deals."""
        return {label: count for label, count in zip(self.graph._labels, self._facts["shortfalls"])
                if count}

    @cached_property
    def barrier(self) -> dict[Vertex, str]:
        """Who is "needy", a "bottleneck" or "odd" in the proof of a cause, or of the most deals."""
        return {label: ENUMERATIONS["barrier"][role]
                for label, role in zip(self.graph._labels, self._facts["roles"]) if role}

    @cached_property
    def matching(self) -> list[Edge]:
        """The chosen edges, in the graph's order."""
        self._need_optimum()
        return self.graph._pairs(self._edges)

    @cached_property
    def prices(self) -> dict[Vertex, Number]:
        """The dual value of each vertex, of either sign."""
        return self._by_vertex("prices")

    @cached_property
    def size_price(self) -> Number:
        """The dual value of a deal as such. It is 0 unless the size is "max" or a number."""
        return self._numbers("size_price")[0]

    @cached_property
    def blossoms(self) -> list[Boundary]:
        """The nested sets of the dual, each after its parent."""
        graph = self.graph
        blossoms = [
            Boundary([], None if parent < 0 else parent,
                     graph._pairs([base])[0] if base >= 0 else None,
                     graph._labels[-1 - base] if base < 0 else None, price)
            for parent, base, price in zip(self._facts["parents"], self._facts["bases"],
                                           self._numbers("blossom_prices"))]
        for label, index in zip(graph._labels, self._facts["vertex_blossoms"]):
            if index >= 0:
                blossoms[index].vertices.append(label)
        return blossoms

    def __bool__(self) -> bool:
        """Whether the rules can be met."""
        return self.cause is None

    def __iter__(self) -> Iterator[Edge]:
        return iter(self.matching)

    def __len__(self) -> int:
        return len(self._edges)

    def __contains__(self, edge: Iterable[Vertex]) -> bool:
        """Whether it holds this edge, in either direction."""
        return frozenset(edge) in self._members

    @cached_property
    def _members(self) -> set[frozenset[Vertex]]:
        return set(map(frozenset, self))

    def _need_optimum(self) -> None:
        if self.cause:
            raise Error(f"no deals meet the rules. {self.reason} See the result's `players`.")

    def _numbers(self, name: str) -> list[Number]:
        self._need_optimum()
        return super()._numbers(name)

    def _verify(self, limits: Mapping[str, Any]) -> None:
        require(self._handle, "the pickle has no proof")
        self.graph._call(lib.assignment_verify, _create_rules(self._facts["rules"]), self._handle,
                         **limits)

    def _save(self) -> Saved | None:
        if not self._handle:
            return self._saved
        return save(self.graph, lib.assignment_prove, _create_rules(self._facts["rules"]),
                    self._handle)

    def _claims(self, spell: Spelling) -> dict[str, Any]:
        facts = self._facts
        claims = {"status": self.status, "shortfalls": spell.amounts(facts["shortfalls"])}
        proof: dict[str, Any]
        proof = {"kind": "assign", "barrier": {name: ENUMERATIONS["barrier"][role] for name, role
                                               in zip(spell.names, facts["roles"]) if role}}
        if self.cause:
            return {**claims, "cause": self.cause, "reason": self.reason,
                    "players": spell.vertices(facts["players"]), "proof": proof}
        proof.update(spell.dual(facts, self._lists, True), size_price=self._text("size_price"))
        return {**claims, **super()._claims(spell), "proof": proof}

    def _summary(self) -> tuple[str, dict[str, object]]:
        if self.cause:
            return self.status, {"reason": self.reason, "players": self.players}
        return self.status, {"value": self.value, "matching": self.matching}

    def _scene(self) -> Scene:
        return Scene(self.graph, {MARK_KEPT: self._edges, MARK_MEMBER: self._facts["players"]})


def _create_rules(rules: Mapping[str, Any]) -> Handle:
    handle = create("rules", lib.rules_create, brief=True)
    if rules["minimize"]:
        call(lib.rules_set_sense, handle, ENUMERATIONS["sense"].index("minimize"), brief=True)
    call(lib.rules_set_size, handle, _SIZES.index(rules["size"]), rules["count"], brief=True)
    for setter, items in ((lib.rules_set_minimums, rules["minimums"]),
                          (lib.rules_set_required, rules["require"]),
                          (lib.rules_set_forbidden, rules["forbid"])):
        if items:
            call(setter, handle, len(items), items, brief=True)
    return handle


def _solve(graph: Graph, rules: dict[str, Any], limits: Mapping[str, Any]) -> Assignment:
    handle = graph._create("assignment", lib.assignment_solve, _create_rules(rules),
                           brief=graph.edge_count < BRIEF_EDGES, **limits)
    return Assignment._adopt(
        graph, handle, "prices", "size_price", "blossom_prices", rules=rules,
        cause=ENUMERATIONS["cause"][lib.assignment_cause(handle)],
        reason=lib.assignment_reason(handle).decode(),
        players=fetch(lib.assignment_players, handle),
        shortfalls=fetch(lib.assignment_shortfalls, handle, typecode="q"),
        roles=fetch(lib.assignment_barrier, handle, typecode="B"),
        vertex_blossoms=fetch(lib.assignment_vertex_blossoms, handle),
        parents=fetch(lib.assignment_blossom_parents, handle),
        bases=fetch(lib.assignment_blossom_bases, handle))


def _whole(value: Any, name: str) -> int:
    try:
        if not isinstance(value, bool) and value == int(value) and 0 <= value < 2**63:
            return int(value)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(f"{name} must be a whole number from 0, not {value!r}")


def _pack_minimums(graph: Graph, minimums: Any) -> Ids:
    if minimums is None:
        return array("q")
    if hasattr(minimums, "items"):
        minimums = graph._amounts(minimums)
    elif not _sources.is_column(minimums):
        return array("q", [_whole(minimums, "the minimum")]) * graph.vertex_count
    column = list(minimums)
    if len(column) != graph.vertex_count:
        raise InputError(f"there are {len(column)} minimums for {graph.vertex_count} vertices")
    return array("q", [_whole(value, f"the minimum of vertex {label!r}")
                       for label, value in zip(graph._labels, column)])


def assign(graph: GraphLike, *, minimize: bool = False,
           size: Literal["free", "max", "full"] | int | None = None,
           minimums: int | Mapping[Any, int] | Iterable[int] | None = None,
           require: Iterable[Edge] | None = None, forbid: Iterable[Edge] | None = None,
           time_limit: float | None = None, progress: Progress | None = None) -> Assignment:
    """Finds the best deals that meet the rules, or proves that none do. Weights may be negative.

    Args:
        minimize: Whether the weights are costs.
        size: Any number of deals, the most, every player at its capacity, or exactly this many.
            By default it is "free", or "max" with `minimize`.
        minimums: The fewest deals that a player must have: one number for all, a mapping from
            vertices, or a value for each vertex. By default, those that a Market was read with.
        require: Edges that must be chosen.
        forbid: Edges that must not be.
    """
    graph = as_graph(graph, "keep", minimize)
    if size is None:
        size = "max" if minimize else "free"
    if isinstance(size, str):
        choose("size", size, ("free", "max", "full"))
    if minimums is None:
        minimums = getattr(graph, "minimums", None)
    rules = {"minimize": bool(minimize), "size": size if isinstance(size, str) else "exact",
             "count": 0 if isinstance(size, str) else _whole(size, "size"),
             "minimums": _pack_minimums(graph, minimums),
             "require": array("i") if require is None else graph._matching_ids(require),
             "forbid": array("i") if forbid is None else graph._matching_ids(forbid)}
    return _solve(graph, rules, {"time_limit": time_limit, "progress": progress})
