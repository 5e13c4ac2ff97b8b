"""The network bargaining game: stable and balanced outcomes."""
from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from functools import cached_property
from typing import Any

from ._abi import DEFAULT_TOLERANCE, SHARES_BALANCED, lib
from ._call import Ids, Progress
from ._drawing import Scene
from ._graph import Edge, Graph, GraphLike, MatchingLike, Vertex, as_graph
from ._numbers import Number, Real, as_handle
from ._proof import Saved, Spelling
from ._result import require
from ._stability import RefutableResult
from ._walk import walk_ids

__all__ = ["bargain", "verify_shares", "Outcome"]


def _plain(number: float) -> str:
    """The shortest decimal that reads back as the number, without an exponent."""
    return format(Decimal(repr(number)), "f").removesuffix(".0")


class Outcome(RefutableResult):
    """A c-matching with each deal split into two shares. It is false if no stable split exists."""

    _KIND = "outcome"

    @property
    def exists(self) -> bool:
        return bool(self)

    @cached_property
    def shares(self) -> dict[Edge, Number] | None:
        """shares[u, v] is what u gets from its deal with v. Each deal is here in both orders."""
        return self.graph._by_end(self._edges, self._numbers("shares")) if self else None

    @cached_property
    def payoffs(self) -> dict[Vertex, Number] | None:
        """The sum of each player's shares. These payoffs are in the core."""
        return self._by_vertex_if_any("payoffs")

    @cached_property
    def outside_options(self) -> dict[Vertex, Number] | None:
        """The most that each player could get from a deal that it does not have."""
        return self._by_vertex_if_any("outside_options")

    @property
    def residual(self) -> float:
        """The largest imbalance of a deal, as a fraction of the largest weight."""
        return float(self._facts["residual"])

    def _claims(self, spell: Spelling) -> dict[str, Any]:
        shares = self._texts("shares") or []
        rows = [[*spell.edge(edge), *shares[2 * i:2 * i + 2]] for i, edge in enumerate(self._edges)]
        return {**super()._claims(spell), "exists": self.exists, "shares": rows if self else None,
                "residual": _plain(self.residual) if self else None,
                "proof": self._certificate("bargain"),
                **{key: spell.amounts(self._texts(key)) for key in ("payoffs", "outside_options")}}

    def _verify_saved(self, saved: Saved, limits: Mapping[str, Any]) -> None:
        super()._verify_saved(saved, limits)
        tolerance = self._facts["tolerance"]
        require(tolerance is None or self.residual <= tolerance, "the split is not balanced")

    def _verify_yes(self, limits: Mapping[str, Any]) -> None:
        split = len(self._edges), self._edges, as_handle(self._lists["shares"])
        self.graph._call(lib.shares_verify, *split, 0, 0, **limits)
        if self._facts["tolerance"] is not None:
            self.graph._call(lib.shares_verify, *split, SHARES_BALANCED, self._facts["tolerance"],
                             **limits)

    def _summary(self) -> tuple[str, dict[str, object]]:
        if self.walk is not None:
            return "none exists", {"walk": self.walk[:]}
        verdict = "stable" if self._facts["tolerance"] is None else "balanced"
        return verdict, {"value": self.value, "payoffs": self.payoffs}

    def _scene(self) -> Scene:
        return Scene(self.graph, self._marks(), self._lists.get("payoffs"), "payoff")


def solve_outcome(graph: Graph, deals: tuple[int, Ids | None], tolerance: float | None,
                  **limits: Any) -> Outcome:
    """Finds a stable outcome, which is balanced too if there is a tolerance."""
    if tolerance is None:
        handle = graph._create("outcome", lib.outcome_solve, *deals, **limits)
    else:
        handle = graph._create("outcome", lib.outcome_solve_balanced, *deals, tolerance, **limits)
    return Outcome._adopt(graph, handle, "shares", "payoffs", "outside_options",
                          walk=walk_ids(lib.outcome_walk(handle)), maximum=deals[1] is None,
                          residual=lib.outcome_residual(handle), tolerance=tolerance)


def bargain(graph: GraphLike, matching: MatchingLike | None = None, *, balanced: bool = False,
            tolerance: float = DEFAULT_TOLERANCE, time_limit: float | None = None,
            progress: Progress | None = None) -> Outcome:
    """Splits the deals of `matching`, or of a maximum one, so that no two players would defect.

    With `balanced`, both ends of each deal also get the same surplus over their outside options,
    to within `tolerance` times the largest weight.
    """
    graph = as_graph(graph)
    return solve_outcome(graph, graph._deals_to_solve(matching),
                         float(tolerance) if balanced else None, time_limit=time_limit,
                         progress=progress)


def verify_shares(graph: GraphLike, shares: Mapping[Edge, Real], *, balanced: bool = False,
                  tolerance: float = 0) -> None:
    """Raises ProofError unless `shares`, laid out as in Outcome, split their deals and are stable.

    Each condition may be missed by `tolerance` times the largest weight.
    """
    graph = as_graph(graph)
    deals, numbers = graph._shares(shares)
    graph._call(lib.shares_verify, len(deals), deals, numbers, SHARES_BALANCED if balanced else 0,
                float(tolerance))
