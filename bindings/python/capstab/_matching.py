"""The maximum-weight c-matching, and its fractional relaxation."""
from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any, Literal, NamedTuple

from ._abi import ENUMERATIONS, MARK_HALF, MARK_KEPT, lib
from ._call import Progress, fetch, zeros
from ._drawing import Scene
from ._errors import InputError, choose
from ._graph import Edge, GraphLike, Vertex, as_graph, counted
from ._numbers import Number, Real, as_handle
from ._proof import Spelling
from ._result import MatchedResult, Result
from ._walk import Walk, walk_ids

__all__ = ["fractional", "match", "verify_fractional", "Blossom", "Fractional", "Matching"]


class Blossom(NamedTuple):
    """A set of vertices in the dual that proves a c-matching maximum."""

    vertices: list[Vertex]
    """Those that are in no smaller blossom."""
    parent: int | None
    """The position of the smallest blossom around this one."""
    base: Edge | None
    """Its base edge, or None if it has one unit of unused capacity instead."""
    price: Number


class Matching(MatchedResult):
    """A c-matching of maximum weight. It is also the collection of its edges."""

    _KIND = "matching"

    @cached_property
    def prices(self) -> dict[Vertex, Number]:
        """The dual value of each vertex. With `blossoms`, they prove the weight maximum."""
        return self._by_vertex("prices")

    @cached_property
    def blossoms(self) -> list[Blossom]:
        """The nested sets of the dual, each after its parent."""
        if not self._facts["parents"]:
            return []
        blossoms = [
            Blossom([], None if parent < 0 else parent,
                    None if base < 0 else self.graph._pairs([base])[0], price)
            for parent, base, price in zip(self._facts["parents"], self._facts["bases"],
                                           self._numbers("blossom_prices"))]
        for label, index in zip(self.graph._labels, self._facts["vertex_blossoms"]):
            if index >= 0:
                blossoms[index].vertices.append(label)
        return blossoms

    def __iter__(self) -> Iterator[Edge]:
        return iter(self.graph._pairs(self._edges))

    def __len__(self) -> int:
        return len(self._edges)

    def __contains__(self, edge: Iterable[Vertex]) -> bool:
        """Whether it holds this edge, in either direction."""
        return frozenset(edge) in self._members

    @cached_property
    def _members(self) -> set[frozenset[Vertex]]:
        return set(map(frozenset, self))

    def _claims(self, spell: Spelling) -> dict[str, Any]:
        return {**super()._claims(spell),
                "proof": {"kind": "match", "maximum": spell.dual(self._facts, self._lists, False)}}

    def _verify_stored(self, limits: Mapping[str, Any]) -> None:
        self._verify_value()
        self._verify_maximum(limits)

    def _summary(self) -> tuple[str, dict[str, object]]:
        return "maximum", {"value": self.value, "matching": self.matching}


def match(graph: GraphLike, *, time_limit: float | None = None,
          progress: Progress | None = None) -> Matching:
    """Finds a c-matching of maximum weight, with the dual that proves it."""
    graph = as_graph(graph)
    handle = graph._create("matching", lib.matching_solve, time_limit=time_limit, progress=progress)
    return Matching._adopt(graph, handle, "prices", "blossom_prices",
                           vertex_blossoms=fetch(lib.matching_vertex_blossoms, handle),
                           parents=fetch(lib.matching_blossom_parents, handle),
                           bases=fetch(lib.matching_blossom_bases, handle))


class Fractional(Result):
    """An optimum of the fractional c-matching LP, and of its dual."""

    _KIND = "fractional"

    @cached_property
    def value(self) -> Number:
        return self._numbers("value")[0]

    @cached_property
    def x(self) -> dict[Edge, float]:
        """The edges with x > 0, and for each 0.5 or 1.0."""
        halves = self._facts["halves"]
        used = [edge for edge, count in enumerate(halves) if count]
        return {pair: halves[edge] / 2 for edge, pair in zip(used, self.graph._pairs(used))}

    @cached_property
    def prices(self) -> dict[Vertex, Number]:
        """The dual value y of each vertex."""
        return self._by_vertex("prices")

    @cached_property
    def surpluses(self) -> dict[Edge, Number]:
        """The dual value z = max(0, w − y_u − y_v) of each edge."""
        return self.graph._by_edge(self._numbers("surpluses"))

    @cached_property
    def cycles(self) -> list[Walk]:
        """The vertex-disjoint odd cycles that the edges with x = 0.5 form, as closed walks."""
        return [Walk._adopt(self.graph, ids) for ids in self._facts["cycles"]]

    @property
    def engine(self) -> str:
        """The engine whose answer this is: "lp_solve" or "flow"."""
        return str(self._facts["engine"])

    def _claims(self, spell: Spelling) -> dict[str, Any]:
        return {"value": self._text("value"), "y": spell.amounts(self._texts("prices")),
                "x": [[*spell.edge(edge), "1" if count == 2 else str(count / 2)]
                      for edge, count in enumerate(self._facts["halves"]) if count],
                "cycles": list(map(spell.vertices, self._facts["cycles"])),
                "proof": {"kind": "fractional"}}

    def _verify(self, limits: Mapping[str, Any]) -> None:
        halves = self._facts["halves"]
        self.graph._call(lib.fractional_verify, len(halves), halves,
                         as_handle(self._lists["prices"]), **limits)

    def _summary(self) -> tuple[str, dict[str, object]]:
        return counted(len(self._facts["cycles"]), "odd cycle", "odd cycles"), {"value": self.value}

    def _scene(self) -> Scene:
        halves = self._facts["halves"]
        marks = {mark: [edge for edge, count in enumerate(halves) if count == wanted]
                 for mark, wanted in ((MARK_HALF, 1), (MARK_KEPT, 2))}
        return Scene(self.graph, marks, self._lists["prices"], "price")


def fractional(graph: GraphLike, *, engine: Literal["auto", "lp_solve", "flow"] = "auto",
               fewest_cycles: bool = False, time_limit: float | None = None,
               progress: Progress | None = None) -> Fractional:
    """Solves the fractional c-matching LP and its dual.

    With `fewest_cycles`, the number of odd cycles is the least total capacity whose removal makes
    the graph stable.
    """
    graph = as_graph(graph)
    engine_id = choose("engine", engine, ENUMERATIONS["engine"])
    if fewest_cycles and engine != "auto":
        raise InputError("fewest_cycles chooses its own engine")
    solver = ((lib.fractional_solve_fewest_cycles,) if fewest_cycles
              else (lib.fractional_solve, engine_id))
    handle = graph._create("fractional", *solver, time_limit=time_limit, progress=progress)
    cycles = [walk_ids(lib.fractional_cycle(handle, index))
              for index in range(lib.fractional_cycle_count(handle))]
    return Fractional._adopt(graph, handle, "value", "prices", "surpluses", cycles=cycles,
                             halves=fetch(lib.fractional_halves, handle, typecode="B"),
                             engine=ENUMERATIONS["engine"][lib.fractional_engine(handle)])


def verify_fractional(graph: GraphLike, x: Mapping[Edge, Real],
                      prices: Mapping[Any, Real]) -> None:
    """Raises ProofError unless `x` and `prices` are optimal for the LP and its dual.

    Each x is 0, 1/2 or 1. Whatever a mapping leaves out is 0.
    """
    graph = as_graph(graph)
    halves = zeros("B", graph.edge_count)
    for edge, value in graph._edge_values(x, "x").items():
        if value not in (0, 0.5, 1):
            raise InputError(f"x of edge {graph._pairs([edge])[0]!r} is {value!r}, not 0, 1/2 or 1")
        halves[edge] = int(2 * value)
    graph._call(lib.fractional_verify, len(halves), halves, graph._numbers(prices))
