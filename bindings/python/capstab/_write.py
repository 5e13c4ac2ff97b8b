"""Writing markets and results, with each vertex named str(label).

A file appears whole or not at all, and one that the graph was read from is never overwritten.
"""
from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

from ._abi import lib
from ._call import Handle, Ids, call, encode, texts
from ._drawing import FilePath, encode_path
from ._graph import Edge, Graph, GraphLike, MatchingLike, as_graph
from ._numbers import Real, create_numbers
from ._read import create_market

__all__ = ["write_csv", "write_edges", "write_graphml", "write_shares", "write_vertices"]


def _write(function: Any, graph: Graph, path: FilePath, *arguments: object) -> None:
    call(function, create_market(graph), encode_path(path), *arguments)


def _write_rows(function: Any, graph: Graph, path: FilePath, ids: Ids, headings: Sequence[str],
                values: Handle) -> None:
    _write(function, graph, path, len(ids), ids, len(headings), texts(map(encode, headings)),
           values if headings else None)


def _cells(ids: Ids, columns: Sequence[Mapping[int, Real]]) -> Handle:
    return create_numbers(column.get(index, 0) for index in ids for column in columns)


def write_csv(graph: GraphLike, prefix: FilePath) -> None:
    """Writes PREFIX.edges.csv and PREFIX.capacities.csv."""
    _write(lib.market_write_csv, as_graph(graph), prefix)


def write_graphml(graph: GraphLike, path: FilePath, matching: MatchingLike | None = None) -> None:
    """Writes GraphML with weights and capacities, and with the matching as `matched` flags."""
    graph = as_graph(graph)
    _write(lib.market_write_graphml, graph, path,
           *((0, None) if matching is None else graph._deals(matching)))


def write_edges(graph: GraphLike, path: FilePath, edges: MatchingLike,
                **columns: Mapping[Edge, Real]) -> None:
    """Writes a row `source,target,weight` for each edge, which read_matching() reads back.

    Each keyword adds a column of that name, with 0 where its mapping has no value.
    """
    graph = as_graph(graph)
    ids = graph._matching_ids(edges)
    by_id = [graph._edge_values(column, name) for name, column in columns.items()]
    _write_rows(lib.market_write_edges, graph, path, ids, list(columns), _cells(ids, by_id))


def write_vertices(graph: GraphLike, path: FilePath, vertices: Iterable[Hashable] | None = None,
                   **columns: Mapping[Any, Real]) -> None:
    """Writes a row for each of `vertices`, or for every vertex, with columns as in write_edges().

    With the column `payoff` or `price`, read_allocation() reads it back.
    """
    graph = as_graph(graph)
    ids = graph._vertex_ids(graph._labels if vertices is None else vertices)
    by_id = [dict(enumerate(graph._amounts(column))) for column in columns.values()]
    _write_rows(lib.market_write_vertices, graph, path, ids, list(columns), _cells(ids, by_id))


def write_shares(graph: GraphLike, path: FilePath, shares: Mapping[Edge, Real]) -> None:
    """Writes shares in the form of Outcome.shares as a table that read_shares() reads back."""
    graph = as_graph(graph)
    ids, numbers = graph._shares(shares)
    _write_rows(lib.market_write_edges, graph, path, ids, ["source_share", "target_share"], numbers)
