"""Graphs and results as pandas data frames."""
from __future__ import annotations

import importlib
from collections.abc import Mapping
from typing import Any, Literal

from ._errors import choose
from ._graph import Edge, Graph

__all__ = ["to_frame"]

# The attributes of results that become columns, with their headings.
_OF_PLAYERS = {"prices": "price", "payoffs": "payoff", "allocation": "payoff", "reduced": "cut",
               "outside_options": "outside_option", "removed": "removed", "blocking": "blocking"}
_OF_DEALS = {"x": "x", "subsidies": "subsidy"}


def _players(graph: Graph, result: object) -> dict[str, list[Any]]:
    columns = {"vertex": graph.vertices, "capacity": list(graph.capacities.values())}
    if graph._written:
        columns["side"], columns["label"] = map(list, zip(*(
            graph._written.get(vertex, (None, vertex)) for vertex in graph.vertices)))
    for name, heading in _OF_PLAYERS.items():
        values = getattr(result, name, None)
        if isinstance(values, Mapping):
            if values or name != "reduced":  # Every stabilizer has it, and only one kind fills it.
                columns[heading] = [values.get(vertex, 0) for vertex in graph.vertices]
        elif values is not None:
            members = set(values)
            columns[heading] = [vertex in members for vertex in graph.vertices]
    return columns


def _deals(graph: Graph, result: Any) -> dict[str, list[Any]]:
    edges: list[Edge] = graph.edges
    if result is not graph:
        edges = list(result.x if hasattr(result, "x") else getattr(result, "matching", None) or ())
    columns = {heading: [graph._written.get(edge[side], ("", edge[side]))[1] for edge in edges]
               for side, heading in enumerate(("source", "target"))}
    columns["weight"] = [graph.weights[edge] for edge in edges]
    for name, heading in _OF_DEALS.items():
        if isinstance(values := getattr(result, name, None), Mapping):
            columns[heading] = [values.get(edge, 0) for edge in edges]
    if shares := getattr(result, "shares", None):
        columns["source_share"] = [shares[u, v] for u, v in edges]
        columns["target_share"] = [shares[v, u] for u, v in edges]
    return columns


def to_frame(result: Any, of: Literal["deals", "players"] = "deals") -> Any:
    """A graph or a result as a pandas data frame, with a row for each deal or each player.

    A result's deals are those that it chose. The columns are those of the saved tables, such as
    `source`, `target` and `weight`, or `vertex`, `capacity` and `price`. Numbers become floats.
    Where a label is on two sides, deals have the labels as written, and players `side` and `label`.
    """
    graph = result if isinstance(result, Graph) else getattr(result, "graph", None)
    if not isinstance(graph, Graph):
        raise TypeError(f"expected a capstab graph or result, not a {type(result).__name__}")
    columns = (_deals, _players)[choose("of", of, ("deals", "players"))](graph, result)
    return importlib.import_module("pandas").DataFrame(columns)
