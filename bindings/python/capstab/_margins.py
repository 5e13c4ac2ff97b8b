"""What the best value loses without a player, or with a deal decided the other way."""
from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Any

from ._abi import ENUMERATIONS, lib
from ._call import Ids, Progress, fetch
from ._graph import Edge, Graph, GraphLike, Vertex, as_graph
from ._numbers import Number, numbers_of

__all__ = ["deal_margins", "margins"]

# match() gives what capstab_margins_value() would.


def _ranked(graph: Graph, subject: str, count: int, ids: Ids | None,
            **limits: Any) -> dict[int, Number | None]:
    handle = graph._create("margins", lib.margins_solve, ENUMERATIONS["subject"].index(subject),
                           count if ids is None else len(ids), ids, **limits)
    amounts = numbers_of(handle.part(lib.margins_amounts(handle)))
    impossible = ENUMERATIONS["usage"].index("impossible")
    return {index if ids is None else ids[index]:
            None if lib.margins_usage(handle, index) == impossible else amounts[index]
            for index in fetch(lib.margins_ranking, handle)}


def margins(graph: GraphLike, players: Iterable[Hashable] | None = None, *,
            time_limit: float | None = None,
            progress: Progress | None = None) -> dict[Vertex, Number]:
    """What the best value loses without each of these players, or of all, largest first.

    That is a player's marginal contribution, and its payoff under the VCG mechanism.
    """
    graph = as_graph(graph)
    found = _ranked(graph, "players", graph.vertex_count,
                    None if players is None else graph._vertex_ids(players),
                    time_limit=time_limit, progress=progress)
    return {graph._labels[vertex]: margin for vertex, margin in found.items() if margin is not None}


def deal_margins(graph: GraphLike, deals: Iterable[Edge] | None = None, *,
                 time_limit: float | None = None,
                 progress: Progress | None = None) -> dict[Edge, Number | None]:
    """What the best value loses if a chosen deal is forbidden, or another required, largest first.

    A deal with a margin above 0 is chosen exactly if match() has it. One that cannot be had, since
    a player has the capacity 0, gets None.
    """
    graph = as_graph(graph)
    found = _ranked(graph, "deals", graph.edge_count,
                    None if deals is None else graph._edge_ids(deals),
                    time_limit=time_limit, progress=progress)
    return dict(zip(graph._pairs(found), found.values()))
