"""The cooperative matching game: its core, and membership in it."""
from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from ._abi import MARK_KEPT, MARK_MEMBER, lib
from ._call import Progress, fetch
from ._drawing import Scene
from ._errors import ProofError
from ._graph import Edge, GraphLike, Vertex, as_graph
from ._numbers import Number, Real, as_handle
from ._proof import Saved, Spelling
from ._result import MatchedResult, Result, require

__all__ = ["core", "membership", "Core", "Membership"]


class Core(Result):
    """An allocation in the core, or the proof that there is none. It is false if it is empty."""

    _KIND = "core"

    @property
    def empty(self) -> bool:
        return not self

    @cached_property
    def value(self) -> Number:
        """The worth of all players together."""
        return self._numbers("value")[0]

    @cached_property
    def allocation(self) -> dict[Vertex, Number] | None:
        """The payoff of each player. Its exact value can be a fraction such as 2/3."""
        return self._by_vertex_if_any("allocation")

    @cached_property
    def coalitions(self) -> list[tuple[Number, list[Edge]]]:
        """If the core is empty, the proof: a multiplier and a c-matching for each coalition.

        The multipliers at each player add up to at most 1, and yet the weights of the c-matchings
        times their multipliers add up to more than `value`.
        """
        multipliers = [] if self else self._numbers("multipliers")
        return list(zip(multipliers, map(self.graph._pairs, self._facts["coalitions"])))

    def __bool__(self) -> bool:
        return not self._facts["empty"]

    def _claims(self, spell: Spelling) -> dict[str, Any]:
        allocation = self._texts("allocation")
        coalitions = [{"multiplier_exact": text, "matching": spell.edges(edges)} for text, edges
                      in zip(self._texts("multipliers") or (), self._facts["coalitions"])]
        return {"nonempty": bool(self), "value": self._text("value"),
                "allocation_exact": (None if allocation is None
                                     else dict(zip(spell.names, allocation))),
                "coalitions": coalitions or None, "proof": {"kind": "core"}}

    def _verify_saved(self, saved: Saved, limits: Mapping[str, Any]) -> None:
        try:
            super()._verify_saved(saved, limits)
        except ProofError as error:
            if error.code != "not-proved":
                raise
            self._verify_stored(limits)  # In an unstable market, an allocation has no certificate.

    def _verify_stored(self, limits: Mapping[str, Any]) -> None:
        again: Core | Membership
        if self:
            again = membership(self.graph, self._by_vertex("allocation"), **limits)
            require(again, "the allocation is not in the core")
        else:
            again = core(self.graph, **limits)
            require(not again, "the core is not empty")
        again._verify(limits)
        require(again.value.exact == self.value.exact, "the value is not the worth of all players")

    def _summary(self) -> tuple[str, dict[str, object]]:
        if self:
            return "not empty", {"value": self.value, "allocation": self.allocation}
        return "empty", {"value": self.value}

    def _scene(self) -> Scene:
        deals = [edge for edges in self._facts["coalitions"] for edge in edges]
        members = [self.graph._ends[2 * edge + side] for edge in deals for side in (0, 1)]
        return Scene(self.graph, {MARK_MEMBER: members}, self._lists.get("allocation"), "payoff")


def core(graph: GraphLike, *, time_limit: float | None = None,
         progress: Progress | None = None) -> Core:
    """Finds an allocation that no coalition blocks, or proves that there is none.

    A graph that is stable or has unit capacities may have any size. Otherwise, an unstable
    component that needs a search among more than 24 players raises LimitError.
    """
    graph = as_graph(graph)
    handle = graph._create("core", lib.core_solve, time_limit=time_limit, progress=progress)
    coalitions = [fetch(lib.core_coalition_edges, handle, index)
                  for index in range(lib.numbers_count(lib.core_multipliers(handle)))]
    return Core._adopt(graph, handle, "value", "allocation", "multipliers", coalitions=coalitions,
                       empty=lib.core_is_empty(handle))


class Membership(MatchedResult):
    """Whether an allocation is in the core. It is true if so.

    With a blocking coalition, `matching` and `value` are what it can do on its own. Without one,
    `matching` is empty and `value` is the worth of all players.
    """

    _KIND = "membership"
    _PROVABLE = False

    @property
    def member(self) -> bool:
        return bool(self)

    @cached_property
    def blocking(self) -> list[Vertex]:
        """A coalition that does better on its own. There may be none if too much is handed out."""
        return self.graph._names(self._facts["blocking"])

    @cached_property
    def payoff(self) -> Number:
        """What the allocation pays that coalition, or everybody if there is none."""
        return self._numbers("payoff")[0]

    def __bool__(self) -> bool:
        return bool(self._facts["member"])

    def _verify(self, limits: Mapping[str, Any]) -> None:
        if self._handle:
            self.graph._call(lib.membership_verify, as_handle(self._lists["allocation"]),
                             self._handle, **limits)
            return
        again = membership(self.graph, self._by_vertex("allocation"), **limits)
        again._verify(limits)
        require(again.member == self.member, "the verdict on the allocation is wrong")

    def _summary(self) -> tuple[str, dict[str, object]]:
        if self:
            return "in the core", {"value": self.value}
        return "not in the core", {"blocking": self.blocking, "value": self.value,
                                   "payoff": self.payoff}

    def _scene(self) -> Scene:
        return Scene(self.graph, {MARK_KEPT: self._edges, MARK_MEMBER: self._facts["blocking"]},
                     self._lists["allocation"], "payoff")


def membership(graph: GraphLike, allocation: Mapping[Any, Real], *,
               time_limit: float | None = None, progress: Progress | None = None) -> Membership:
    """Decides exactly whether an allocation is in the core. A missing payoff is 0."""
    graph = as_graph(graph)
    payoffs = graph._numbers(allocation)
    handle = graph._create("membership", lib.membership_solve, payoffs, time_limit=time_limit,
                           progress=progress)
    result = Membership._adopt(graph, handle, "payoff", member=lib.membership_is_member(handle),
                               blocking=fetch(lib.membership_coalition, handle))
    result._lists["allocation"] = payoffs
    return result
