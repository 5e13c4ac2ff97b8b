"""Whether a graph or a c-matching is stable."""
from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from ._abi import MARK_KEPT, MARK_WALK, lib
from ._call import Progress
from ._drawing import Scene
from ._graph import GraphLike, MatchingLike, Vertex, as_graph
from ._numbers import Number, Real, as_handle
from ._proof import Spelling
from ._result import MatchedResult
from ._walk import Walk, edges_of, walk_ids

__all__ = ["check", "verify_prices", "Stability"]


class RefutableResult(MatchedResult):
    """A result that is false if it holds a walk against its c-matching."""

    @cached_property
    def walk(self) -> Walk | None:
        """If the answer is no, the feasible augmenting walk that proves it."""
        return Walk._adopt_if_any(self.graph, self._facts["walk"])

    def __bool__(self) -> bool:
        return self._facts["walk"] is None

    def _claims(self, spell: Spelling) -> dict[str, Any]:
        return {**super()._claims(spell), "walk": spell.vertices(self._facts["walk"])}

    def _certificate(self, kind: str) -> dict[str, Any]:
        """A walk speaks of the whole market only if the deals are proved to be the best."""
        return {"kind": kind, **({"maximum": {}} if not self and self._facts["maximum"] else {})}

    def _verify_stored(self, limits: Mapping[str, Any]) -> None:
        self._verify_value()
        if self.walk is None:
            self._verify_yes(limits)
            return
        self.walk._verify(self._edges, limits)
        if self._facts["maximum"]:
            self._verify_maximum(limits)

    def _verify_yes(self, limits: Mapping[str, Any]) -> None:
        raise NotImplementedError

    def _marks(self) -> dict[int, Any]:
        return {MARK_KEPT: self._edges, MARK_WALK: edges_of(self.walk)}


class Stability(RefutableResult):
    """Whether a c-matching is a stable outcome. It is true if so."""

    _KIND = "stability"

    @property
    def stable(self) -> bool:
        return bool(self)

    @cached_property
    def prices(self) -> dict[Vertex, Number] | None:
        """If it is stable, the price of each vertex, which proves it."""
        return self._by_vertex_if_any("prices")

    def _claims(self, spell: Spelling) -> dict[str, Any]:
        return {**super()._claims(spell), "stable": self.stable,
                "y": spell.amounts(self._texts("prices")), "proof": self._certificate("check")}

    def _verify_yes(self, limits: Mapping[str, Any]) -> None:
        self.graph._call(lib.prices_verify, len(self._edges), self._edges,
                         as_handle(self._lists["prices"]), **limits)

    def _summary(self) -> tuple[str, dict[str, object]]:
        if self.walk is None:
            return "stable", {"value": self.value}
        return "unstable", {"value": self.value, "walk": self.walk[:]}

    def _scene(self) -> Scene:
        return Scene(self.graph, self._marks(), self._lists.get("prices"), "price")


def check(graph: GraphLike, matching: MatchingLike | None = None, *,
          time_limit: float | None = None, progress: Progress | None = None) -> Stability:
    """Decides whether `matching` is a stable outcome, or without it whether the graph has one."""
    graph = as_graph(graph)
    count, ids = graph._deals_to_solve(matching)
    handle = graph._create("stability", lib.stability_solve, count, ids, time_limit=time_limit,
                           progress=progress)
    return Stability._adopt(graph, handle, "prices", walk=walk_ids(lib.stability_walk(handle)),
                            maximum=ids is None)


def verify_prices(graph: GraphLike, matching: MatchingLike, prices: Mapping[Any, Real]) -> None:
    """Raises ProofError unless `prices` prove the matching stable. A missing price is 0."""
    graph = as_graph(graph)
    graph._call(lib.prices_verify, *graph._deals(matching), graph._numbers(prices))
