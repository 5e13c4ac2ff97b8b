"""What a graph is built from: edge tuples, NumPy arrays, networkx and python-igraph.

None of those packages is imported for this. One whose object is at hand is loaded already.
"""
from __future__ import annotations

import itertools
import math
import os
import sys
from array import array
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from typing import Any, NamedTuple

from ._call import Ids
from ._errors import InputError, warn
from ._numbers import decimal_text

INT64_MAX = 2**63 - 1

# Gives the values of an attribute, with 1 where it is missing; None if it is missing everywhere.
Attributes = Callable[[str], Any]


# Where a label is on both sides: for each vertex, the word for its side and the label as written.
Written = Mapping[Any, tuple[str, Any]]


def _no_attributes(name: str) -> None:
    return None


class Source(NamedTuple):
    labels: Sequence[Any]
    ends: Ids
    edge_attribute: Attributes
    vertex_attribute: Attributes = _no_attributes
    lists_vertices: bool = False  # Whether it has vertices of its own, or only the ends of edges.
    edge_index: Any = None  # The index of the data frame that the edges are rows of.
    written: Written = {}


def is_instance(data: object, module: str, name: str) -> bool:
    return isinstance(data, getattr(sys.modules.get(module), name, ()))


def is_networkx_view(data: object) -> bool:
    """Whether this is a view such as G.edges or G.degree, which is read by iterating over it."""
    return type(data).__module__ == "networkx.classes.reportviews"


def is_array(data: object) -> bool:
    return hasattr(data, "__array__")


def is_frame(data: object) -> bool:
    return is_array(data) and hasattr(data, "columns")


def is_sparse(data: object) -> bool:
    return hasattr(data, "tocsr")


def is_series(data: object) -> bool:
    """Whether this is an array with an index of labels, such as a pandas Series."""
    return is_array(data) and hasattr(data, "keys")


def series_items(series: Any, name: str) -> dict[Any, Any]:
    # The array keeps the type of each number, which the series' own items() may widen.
    items = dict(zip(series.keys(), series.__array__()))
    if len(items) != len(series):
        raise InputError(f"the index of {name} repeats a label")
    return items


def _attributes(records: Sequence[Mapping[str, Any]]) -> Attributes:
    def values(name: str) -> list[Any] | None:
        present = any(name in record for record in records)
        return [record.get(name, 1) for record in records] if present else None

    return values


def _igraph_row(edge: Any) -> tuple[Any, ...]:
    ends = (end.attributes().get("name", end.index) for end in edge.vertex_tuple)
    return *ends, {name: value for name, value in edge.attributes().items() if value is not None}


def rows_of(edges: Any) -> Iterator[Sequence[Any]]:
    """Each edge as (u, v) or (u, v, anything)."""
    if isinstance(edges, (str, bytes, os.PathLike)):
        raise TypeError(f"{edges!r} is not a collection of edges; a file needs capstab.read()")
    if not hasattr(edges, "__iter__") and not hasattr(edges, "__getitem__"):
        raise TypeError(f"{edges!r} is not a collection of edges")
    for edge in edges:
        if type(edge) is not tuple:
            if is_instance(edge, "igraph", "Edge"):
                edge = _igraph_row(edge)
            elif isinstance(edge, Iterable) and not isinstance(edge, (str, bytes, Mapping)):
                edge = tuple(edge)
            else:
                raise TypeError(f"an edge is (u, v) or (u, v, weight), not {edge!r}")
        if not 2 <= len(edge) <= 3:
            raise InputError(f"an edge is (u, v) or (u, v, weight), not {edge!r}")
        yield edge


def _number_rows(rows: Iterable[Sequence[Any]]) -> tuple[list[Any], Ids]:
    """The labels in order of appearance, and the position of each end among them."""
    ids: dict[Any, int] = {}
    ends = array("i", [ids.setdefault(label, len(ids)) for row in rows for label in row[:2]])
    return list(ids), ends


def _from_tuples(edges: Any) -> Source:
    if is_networkx_view(edges) and (getattr(edges, "keys", None) is True
                                    or type(edges).__name__.endswith("MultiEdgeView")):
        raise InputError("these edges have a multigraph's keys in the place of weights; "
                         "pass the graph itself")
    if isinstance(edges, Mapping):
        edges = [(*pair, weight) for pair, weight in zip(rows_of(edges), edges.values())]
    rows = list(rows_of(edges))
    labels, ends = _number_rows(rows)
    thirds = [row[2] if len(row) == 3 else 1 for row in rows]
    if any(issubclass(kind, Mapping) for kind in set(map(type, thirds))):
        records = [third if isinstance(third, Mapping) else {"weight": third} for third in thirds]
        return Source(labels, ends, _attributes(records))
    return Source(labels, ends, {"weight": thirds}.get)


def _from_array(data: Any) -> Source:
    from . import _arrays
    table = _arrays.table_of(data)
    if table.dtype == object:
        return _from_tuples(table.tolist())
    return from_columns(*_arrays.split_columns(table))


def from_columns(sources: Any, targets: Any, weights: Any) -> Source:
    from . import _arrays
    if sources.dtype.kind == targets.dtype.kind != "O":
        labels, ids = _arrays.number_ends(_arrays.join_ends(sources, targets))
    else:  # NumPy cannot sort these labels.
        labels, ids = _number_rows(zip(sources.tolist(), targets.tolist()))
    return Source(labels, ids, {"weight": weights}.get)


def _from_networkx(graph: Any) -> Source:
    ids = {label: index for index, label in enumerate(graph)}
    ends, records = array("i"), []
    for u, v, record in graph.edges(data=True):
        ends.append(ids[u])
        ends.append(ids[v])
        records.append(record)
    return Source(list(ids), ends, _attributes(records), _attributes(list(graph.nodes.values())),
                  lists_vertices=True)


def _from_igraph(graph: Any) -> Source:
    def attributes(items: Any) -> Attributes:
        return lambda name: ([1 if value is None else value for value in items[name]]
                             if name in items.attributes() else None)

    labels: Sequence[Any] = range(graph.vcount())
    if "name" in graph.vs.attributes():
        labels = list(index_labels(graph.vs["name"]))
    ends = array("i", itertools.chain.from_iterable(graph.get_edgelist()))
    return Source(labels, ends, attributes(graph.es), attributes(graph.vs), lists_vertices=True)


def source_of(data: Any) -> Source:
    if isinstance(data, Source):
        return data
    if is_series(data) and isinstance(next(iter(data.keys()), None), tuple):
        return _from_tuples(series_items(data, "edges"))
    if is_instance(data, "networkx", "Graph"):
        return _from_networkx(data)
    if is_instance(data, "igraph", "Graph"):
        return _from_igraph(data)
    return _from_array(data) if is_array(data) else _from_tuples(data)


def index_labels(labels: Iterable[Any]) -> dict[Any, int]:
    ids: dict[Any, int] = {}
    for index, label in enumerate(labels):
        if ids.setdefault(label, index) != index:
            raise InputError(f"two vertices have the label {label!r}")
    return ids


def name_sides(source: Source, sides: Sequence[Sequence[Any]], words: Sequence[str]) -> Source:
    """Gives the labels of both sides. If one is on both, each becomes a pair such as ("job", 1)."""
    if set(sides[0]).isdisjoint(sides[1]):
        return source._replace(labels=[*sides[0], *sides[1]])
    labels = [(word, label) for word, side in zip(words, sides) for label in side]
    return source._replace(labels=labels, written=dict(zip(labels, labels)))


def as_named(edges: Any, written: Written) -> list[tuple[Any, ...]]:
    """Names the ends of pairs that have them as written: by a frame's headings, or in order."""
    words = list(dict.fromkeys(word for word, _ in written.values()))
    names = {pair: name for name, pair in written.items()}
    if is_frame(edges):
        headings = words if set(words) <= set(edges.columns) else (
            ["source", "target"] if {"source", "target"} <= set(edges.columns) else edges.columns)
        edges = zip(edges[headings[0]], edges[headings[1]])

    def name(word: str, end: Any) -> Any:
        return end if end in written else names.get((word, end), names.get((word, str(end)), end))

    return [tuple(map(name, words, row)) for row in rows_of(edges)]


def with_sides(source: Source, words: Sequence[str]) -> Source:
    """The same edges, in which a first end and a second end are never one player."""
    if source.lists_vertices:
        raise InputError("two_sided=True needs a list of edges or a matrix; in a graph, each "
                         "vertex is one player")
    ends = array("i", source.ends)
    sides: list[list[Any]] = []
    for side in 0, 1:
        old = dict.fromkeys(source.ends[side::2])
        new_ids = dict(zip(old, itertools.count(sum(map(len, sides)))))
        ends[side::2] = array("i", map(new_ids.__getitem__, source.ends[side::2]))
        sides.append([source.labels[vertex] for vertex in old])
    return name_sides(source._replace(ends=ends), sides, words)


def renumber(ids: Ids, new_ids: Ids) -> Ids:
    if "numpy" in sys.modules:
        from . import _arrays
        return _arrays.renumber(ids, new_ids)
    return array("i", map(new_ids.__getitem__, ids))


def with_vertices(source: Source, vertices: Any, origin: str) -> Source:
    """The same edges among exactly these vertices, in their order."""
    ids = index_labels(vertices.tolist() if hasattr(vertices, "tolist") else vertices)
    try:
        new_ids = array("i", map(ids.__getitem__, source.labels))
    except KeyError as error:
        raise InputError(f"vertex {error.args[0]!r} is not among {origin}") from None

    def vertex_attribute(name: str) -> list[Any] | None:
        values = source.vertex_attribute(name)
        by_id = {} if values is None else dict(zip(new_ids, values))
        return [by_id.get(index, 1) for index in range(len(ids))] if by_id else None

    return Source(list(ids), renumber(source.ends, new_ids), source.edge_attribute,
                  vertex_attribute, True, source.edge_index, source.written)


def attribute(attributes: Attributes, name: str, default: str, count: int) -> Any:
    """The values of a named attribute. Only the default name may be missing altogether."""
    values = attributes(name)
    if values is None and name != default and count > 0:
        raise InputError(f"{default}={name!r}, but the graph has no such attribute")
    return values


def is_column(values: object) -> bool:
    """Whether this lists values in an order, as opposed to a scalar, a name or a mapping."""
    return (isinstance(values, Iterable) and not isinstance(values, (str, bytes, Mapping, Set))
            and getattr(values, "ndim", 1) > 0)


def _column(values: Any, name: str, count: int, items: str) -> Sequence[Any]:
    if is_array(values):
        from . import _arrays
        column = _arrays.pack_numbers(values)
    else:
        column = values if isinstance(values, (list, array)) else list(values)
    if len(column) != count:
        raise InputError(f"{name} has {len(column)} values, but the graph has {count} {items}")
    return column


def _by_edge(values: Mapping[Any, Any], source: Source) -> list[Any]:
    """The value of each edge, which is a key in one direction or both."""
    ends = [source.labels[end] for end in source.ends]
    column = []
    for u, v in zip(ends[::2], ends[1::2]):
        found = [values[pair] for pair in ((u, v), (v, u)) if pair in values]
        if not found or len(found) == 2 and found[0] != found[1]:
            raise InputError(f"weight has {len(found)} values for edge {(u, v)!r}")
        column.append(found[0])
    return column


def _aligned(series: Any, index: Any) -> Any:
    """A series' values in the order of a frame's rows."""
    if series.index.equals(index):
        return series.to_numpy()
    if series.index.is_unique and index.isin(series.index).all():
        return series.reindex(index).to_numpy()
    if list(series.index) == list(range(len(index))):
        return series.to_numpy()
    raise InputError("the index of weight does not match the index of the frame")


def _is_shuffled(index: Any) -> bool:
    return bool(index.dtype.kind in "iu" and not index.is_monotonic_increasing and index.is_unique
                and (index.min(), index.max()) == (0, len(index) - 1))


def pack_weights(values: Any, source: Source) -> array[Any] | list[str]:
    """The weights in the cheapest form that keeps them exact: integers, doubles or texts."""
    pairs = is_series(values) and isinstance(next(iter(values.keys()), None), tuple)
    if source.edge_index is not None and hasattr(values, "reindex") and (
            not pairs or values.index.equals(source.edge_index)):
        values = _aligned(values, source.edge_index)
    elif pairs:
        values = series_items(values, "weight")
    elif hasattr(values, "reindex") and _is_shuffled(values.index):
        warn("index", "weight was taken in its order, since these edges have no index to align it "
             "with; pass weight.sort_index() if its index numbers them, or weight.to_numpy()")
    if isinstance(values, Mapping):
        values = _by_edge(values, source)
    if not is_column(values):
        raise TypeError("weight must be an attribute's name, a mapping from edges, a value for "
                        "each edge, or None")
    column = _column(values, "weight", len(source.ends) // 2, "edges")
    if isinstance(column, array) and column.typecode in "qd":
        return column
    kinds = set(map(type, column))
    if kinds <= {int} and all(abs(each) <= INT64_MAX for each in column):
        return array("q", column)
    if kinds == {float} or kinds == {int, float} and all(abs(each) < 2**53 for each in column):
        return array("d", column)
    result = []
    for edge, value in enumerate(column):
        try:
            result.append(decimal_text(value))
        except TypeError:
            pair = tuple(source.labels[end] for end in source.ends[2 * edge:2 * edge + 2])
            raise TypeError(f"the weight of edge {pair!r} is {value!r}, not a number") from None
    return result


def _capacity(value: Any, label: object) -> int:
    try:
        whole = INT64_MAX if value == math.inf else int(value)
        if whole == value or value == math.inf:
            return max(-INT64_MAX, min(whole, INT64_MAX))
    except (TypeError, ValueError, ArithmeticError):
        pass
    raise InputError(f"the capacity of vertex {label!r} is {value!r}, not a whole number")


def _by_label(values: Mapping[Any, Any], labels: Sequence[Any]) -> Iterator[Any]:
    known = set(labels)
    for label in values:
        if label not in known:
            raise InputError(f"capacity names {label!r}, which is not a vertex; "
                             "one that has no edge must be listed in vertices=")
    for label in labels:
        try:
            yield values[label]  # Unlike get(), this honours a defaultdict.
        except KeyError:
            yield 1


def pack_capacities(values: Any, labels: Sequence[Any]) -> Ids:
    if isinstance(values, Mapping):
        values = _by_label(values, labels)
    if not is_column(values):
        return array("q", [_capacity(values, labels[0])] if labels else []) * len(labels)
    column = _column(values, "capacity", len(labels), "vertices")
    try:
        return array("q", column)
    except (TypeError, OverflowError):
        return array("q", map(_capacity, column, labels))
