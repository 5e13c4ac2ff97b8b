"""Stabilizers: the least that must change for a market to have a stable outcome."""
from __future__ import annotations

import math
from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal

from ._abi import (DEFAULT_TOLERANCE, ENUMERATIONS, MARK_CUT, MARK_FORBIDDEN, MARK_REMOVED,
                   MARK_SUBSIDIZED, MARK_WALK, lib)
from ._call import Handle, Ids, Progress, fetch
from ._drawing import Scene
from ._errors import InputError
from ._graph import Edge, Graph, Vertex
from ._numbers import Number
from ._outcome import Outcome, solve_outcome
from ._proof import Spelling
from ._result import require
from ._stability import RefutableResult
from ._walk import Walk, edges_of, walk_ids

__all__ = ["Stabilizer"]

DEFAULT_SEARCH_SECONDS = 10.0

_WEIGHT_LIMIT = 10**17
_BY = {"remove": "vertex", "cut": "capacity", "forbid": "edge", "subsidize": "subsidy"}
_MARKS = {"remove": MARK_REMOVED, "cut": MARK_CUT, "forbid": MARK_FORBIDDEN,
          "subsidize": MARK_SUBSIDIZED}


class Stabilizer(RefutableResult):
    """The changes that stabilize a market, and the deals that result. It is false without any."""

    _KIND = "stabilizer"

    @property
    def status(self) -> Literal["optimal", "approximate", "infeasible", "unknown"]:
        """Whether the cost meets `cost_bound`, may not be the least, or there is no set. With
        protected players, a search can also end with neither a set nor a proof."""
        status: Literal["optimal", "approximate", "infeasible", "unknown"] = self._facts["status"]
        return status

    def __bool__(self) -> bool:
        return self.status in ("optimal", "approximate")

    @cached_property
    def removed(self) -> list[Vertex] | None:
        """The vertices to remove, in the graph's order. None if there is no set."""
        return list(self._changes("remove")) if self else None

    @cached_property
    def reduced(self) -> dict[Vertex, int]:
        """With by="capacity", the units that each vertex loses."""
        return {vertex: int(units) for vertex, units in self._changes("cut").items()}

    @cached_property
    def cut(self) -> list[Vertex]:
        """The same as a list, which has a vertex once for each unit."""
        return [vertex for vertex, units in self.reduced.items() for _ in range(units)]

    @cached_property
    def forbidden(self) -> list[Edge]:
        """With by="edge", the deals to forbid."""
        return list(self._changes("forbid"))

    @cached_property
    def subsidies(self) -> dict[Edge, Number]:
        """With by="subsidy", the money to add to each kept deal that needs some."""
        return self._changes("subsidize")

    @property
    def cost(self) -> Number:
        """The number of players, units or deals, at their costs if any; or the total subsidy."""
        return self._number("cost", len(self._ids))

    @property
    def cost_bound(self) -> Number:
        """No stabilizer of this kind costs less."""
        return self._number("cost_bound", self.lower_bound)

    @property
    def certified_bound(self) -> Number:
        """The part of `cost_bound` that verify() checks."""
        return self._number("certified_bound", 0)

    @property
    def certified(self) -> bool:
        """Whether a certificate proves all of the bound, or that there is no set. If not, the rest
        stands on an exhausted search."""
        return bool(self._facts.get("certified", self.lower_bound == 0))

    @property
    def lower_bound(self) -> int:
        """No stabilizer of this kind has fewer vertices, units or deals."""
        return int(self._facts["lower_bound"])

    @property
    def value_before(self) -> Number | None:
        """Without deals to keep, the market's best value before the change."""
        return self._numbers("value_before")[0] if "value_before" in self._lists else None

    @cached_property
    def prices(self) -> dict[Vertex, Number] | None:
        """The prices that prove the changed market stable, with 0 at removed vertices."""
        return self._by_vertex_if_any("prices")

    @cached_property
    def reasons(self) -> dict[Any, Walk]:
        """With explain=True, the augmenting walk that each changed vertex or edge stops."""
        return {label: Walk._adopt(self.graph, ids)
                for label, ids in zip(self._changes(self._action), self._facts["reasons"]) if ids}

    def apply(self) -> Graph:
        """The stabilized market. A removed vertex stays in it with capacity 0, and a forbidden deal
        with weight 0."""
        if not self:
            raise InputError("there is no stabilized market: no set keeps this matching")
        state = self.graph._state()
        for index, amount in zip(self._ids, self._amounts):
            if self._action == "forbid":
                state["weights"][index] = 0
            elif self._action != "subsidize":
                capacity = state["capacities"][index]
                state["capacities"][index] = capacity - int(amount) if self._action == "cut" else 0
        if self._action == "subsidize":
            _add_money(state, dict(zip(self._ids, self._amounts)))
        graph = Graph.__new__(Graph)
        graph._restore(state)
        graph._origin = self.graph._origin
        return graph

    def bargain(self, *, balanced: bool = False, tolerance: float = DEFAULT_TOLERANCE,
                time_limit: float | None = None, progress: Progress | None = None) -> Outcome:
        """Splits the deals of `matching` in the stabilized market, as capstab.bargain() does."""
        return solve_outcome(self.apply(), (len(self._edges), self._edges),
                             float(tolerance) if balanced else None, time_limit=time_limit,
                             progress=progress)

    @property
    def _action(self) -> str:
        return str(self._facts["action"])

    @property
    def _ids(self) -> Ids:
        ids: Ids = self._facts["vertices"] or self._facts.get("changed_edges", ())
        return ids

    @cached_property
    def _amounts(self) -> list[Number]:
        if "amounts" not in self._lists:
            return [Number(1)] * len(self._ids)
        return self._numbers("amounts")

    def _number(self, name: str, in_old_pickles: int) -> Number:
        return self._numbers(name)[0] if name in self._lists else Number(in_old_pickles)

    def _changes(self, action: str) -> dict[Any, Number]:
        labels = self.graph._names if action in ("remove", "cut") else self.graph._pairs
        return dict(zip(labels(self._ids), self._amounts)) if action == self._action else {}

    def _set_claims(self, spell: Spelling) -> dict[str, Any]:
        amounts, names = self._texts("amounts") or [], spell.vertices(self._facts["vertices"]) or []
        edges = spell.edges(self._facts["changed_edges"])
        key, changes = {
            "remove": ("removed", names), "cut": ("reduced", dict(zip(names, amounts))),
            "forbid": ("forbidden", edges),
            "subsidize": ("subsidies", [[*edge, text] for edge, text in zip(edges, amounts)]),
        }[self._action]
        claims: dict[str, Any]
        claims = {key: changes, "cost": self._text("cost"),
                  "y": spell.amounts(self._texts("prices")), **super()._claims(spell)}
        if reasons := list(map(spell.vertices, self._facts["reasons"])):
            claims["reasons"] = dict(zip(names, reasons)) if names else reasons
        return claims

    def _claims(self, spell: Spelling) -> dict[str, Any]:
        before = self._text("value_before")
        claims: dict[str, Any]
        claims = {"status": self.status, "by": _BY[self._action], "certified": self.certified,
                  "value_before": before,
                  "proof": {"kind": "stabilize", **({"maximum": {}} if before else {})}}
        if self:
            claims.update(self._set_claims(spell))
        elif self._edges or self.walk is not None:
            claims.update(super()._claims(spell))
        if self.status != "infeasible":
            claims.update({key: self._text(key) for key in ("cost_bound", "certified_bound")})
            claims["lower_bound"] = None if self._action == "subsidize" else str(self.lower_bound)
        return claims

    def _verify_stored(self, limits: Mapping[str, Any]) -> None:
        """Version 1 has no costs, and no certificate of a bound."""
        require(self or self.walk is not None, "there is neither a set nor a walk")
        super()._verify_stored(limits)
        if self:
            cost, bound = self.cost.exact, self.cost_bound.exact
            require(cost == sum(amount.exact for amount in self._amounts),
                    "the cost is not that of the changes")
            require(bound <= cost and self.lower_bound <= cost, "the lower bound exceeds the cost")
            require((self.status == "optimal") == (bound == cost),
                    "the status does not follow from the cost and its bound")
        if self.walk is not None and self._action == "remove":
            fixed = {end for edge in self.graph._pairs(self._edges) for end in edge}
            fixed.update(self.graph._names(self._facts.get("protected", ())))
            require(fixed.issuperset(self.walk), "the walk meets a vertex that could be removed")

    def _verify_yes(self, limits: Mapping[str, Any]) -> None:
        rest = self.apply().without(self.removed or ())
        prices = self._by_vertex("prices")
        rest._call(lib.prices_verify, *rest._deals(self.graph._pairs(self._edges)),
                   rest._numbers({label: prices[label] for label in rest._labels}), **limits)
        for index, label in zip(self._ids, self._changes(self._action)):
            if (reason := self.reasons.get(label)) is None:
                continue
            reason._verify(self._edges, limits)
            require(label in reason if self._facts["vertices"] else index in edges_of(reason),
                    f"the reason for {label!r} does not pass through it")

    def _summary(self) -> tuple[str, dict[str, object]]:
        if not self:
            return self.status, {} if self.walk is None else {"walk": self.walk[:]}
        name = {"remove": "removed", "forbid": "forbidden", "subsidize": "subsidies",
                "cut": "reduced" if max(self._amounts, default=1) > 1 else "cut"}[self._action]
        shown = {name: getattr(self, name)}
        if self.status == "approximate":
            shown["lower_bound"] = self.lower_bound
        return self.status, {**shown, "value": self.value}

    def _scene(self) -> Scene:
        marks = self._marks()
        marks[_MARKS[self._action]] = self._ids
        marks[MARK_WALK] += edges_of(*self.reasons.values())
        return Scene(self.graph, marks, self._lists.get("prices"), "price",
                     self._lists.get("amounts"))


def _add_money(state: dict[str, Any], subsidies: Mapping[int, Number]) -> None:
    """Adds a decimal place for halves of the weights' unit if it fits, and otherwise rounds up."""
    weights, unit = state["weights"], Fraction(10)**-state["scale"]
    raised = {edge: weights[edge] + amount.exact / unit for edge, amount in subsidies.items()}
    if (any(weight.denominator > 1 for weight in raised.values())
            and 10 * max(*weights, *raised.values()) < _WEIGHT_LIMIT):
        state["scale"] += 1
        raised = {edge: 10 * raised.get(edge, weight) for edge, weight in enumerate(weights)}
    for edge, weight in raised.items():
        weights[edge] = math.ceil(weight)


def adopt_stabilizer(graph: Graph, handle: Handle, explained: bool = False, maximum: bool = False,
                     protected: Ids | tuple[()] = ()) -> Stabilizer:
    vertices = fetch(lib.stabilizer_vertices, handle)
    changed_edges = fetch(lib.stabilizer_changed_edges, handle)
    reasons = [walk_ids(lib.stabilizer_reason(handle, index))
               for index in range(len(vertices) + len(changed_edges) if explained else 0)]
    return Stabilizer._adopt(
        graph, handle, "prices", "amounts", "cost", "cost_bound", "certified_bound", "value_before",
        vertices=vertices, changed_edges=changed_edges, reasons=reasons, maximum=maximum,
        protected=protected, certified=lib.stabilizer_is_certified(handle),
        status=ENUMERATIONS["verdict"][lib.stabilizer_verdict(handle)],
        action=ENUMERATIONS["action"][lib.stabilizer_action(handle)],
        lower_bound=lib.stabilizer_lower_bound(handle), walk=walk_ids(lib.stabilizer_walk(handle)))
