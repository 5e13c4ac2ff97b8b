"""The graph, and the translation between the user's labels and the library's ids."""
from __future__ import annotations

import ctypes
import warnings
from array import array
from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, Literal, TypeAlias, TypeVar, cast

from . import _sources
from ._abi import ENUMERATIONS, MAXIMUM_MATCHING, lib
from ._call import Handle, Ids, call, copy, create, encode, fetch, texts, zeros
from ._drawing import Drawable, Scene
from ._errors import InputError, InputWarning, choose
from ._numbers import Number, Real, create_numbers, numbers_of
from ._stored import Stored

__all__ = ["Graph"]

Vertex: TypeAlias = Any
Edge: TypeAlias = tuple[Any, Any]
MatchingLike: TypeAlias = Any  # networkx and python-igraph have no types to name.

_Self = TypeVar("_Self", bound="Graph")

# Linear work on a graph with fewer vertices and edges than this takes milliseconds.
_SMALL = 10_000


class Graph(Stored, Drawable):
    """A market that never changes: players with capacities, and deals with weights.

    Every function that takes a graph also takes whatever `edges` can be. Build a Graph to set the
    options below, or to convert only once.

    Args:
        edges: A networkx, python-igraph or capstab graph; tuples (u, v) or (u, v, weight); a
            mapping from (u, v) to weight; a NumPy array with two or three columns; a data frame,
            by its headings; or a SciPy sparse matrix.
        weight: The name of an edge attribute or column, a mapping from edges, a value for each
            edge, or None for 1 everywhere.
        capacity: The name of a vertex attribute, one number for all, a mapping from vertices, a
            value for each vertex, or None. A missing capacity or weight is 1.
        vertices: All the vertices in order, with any that have no edge.
        rounding: What to do if the weights need more than 17 digits at one decimal scale.
        negative: "keep" allows negative weights, as an assignment may have.
        two_sided: Whether the first and the second ends are different players, even where their
            labels are equal. If any are, each label becomes a pair such as ("job", 1).
    """

    _handle: Handle
    _labels: Sequence[Any]
    _ends: Ids
    _rounding_error: float  # The C graph's own is 0 once it is rebuilt from rounded weights.
    _origin: Handle | None  # A C market that knows which files must not be overwritten.
    _written: _sources.Written = {}

    def __init__(self, edges: GraphLike = (), *,
                 weight: str | Mapping[Any, Real] | Iterable[Real] | None = "weight",
                 capacity: str | float | Mapping[Any, float] | Iterable[float] | None = "capacity",
                 vertices: Iterable[Hashable] | None = None,
                 rounding: Literal["allow", "refuse"] = "allow",
                 negative: Literal["refuse", "keep"] = "refuse",
                 two_sided: bool | None = None) -> None:
        signed = bool(choose("negative", negative, ("refuse", "keep")))
        policy = choose("rounding", rounding, ENUMERATIONS["rounding"])
        source = _source_of(edges, weight, two_sided)
        if _sources.is_networkx_view(capacity):
            capacity = dict(cast(Any, capacity))
        elif _sources.is_series(capacity):
            capacity = _sources.series_items(capacity, "capacity")
        if vertices is not None:
            source = _sources.with_vertices(source, vertices, "`vertices`")
        elif _sources.is_column(capacity) and not source.lists_vertices:
            source, capacity = _numbered_by(source, capacity)
        self._labels, self._ends, self._written = source.labels, source.ends, source.written
        if isinstance(capacity, str):
            capacity = _sources.attribute(source.vertex_attribute, capacity, "capacity",
                                          self.vertex_count)
        capacities = _sources.pack_capacities(1 if capacity is None else capacity, self._labels)

        self._origin = edges._origin if isinstance(edges, Graph) else None
        if isinstance(edges, Graph) and isinstance(weight, str) and weight == "weight":
            if edges.rounding_error and rounding == "refuse":
                raise InputError("the weights of this graph have been rounded already")
            self._build(*edges._scaled_weights(), capacities, policy, signed=True)
            self._rounding_error = edges._rounding_error
            return
        if isinstance(weight, str):
            weight = _sources.attribute(source.edge_attribute, weight, "weight", self.edge_count)
        self._build(None if weight is None else _sources.pack_weights(weight, source), 0,
                    capacities, policy, signed)

    @staticmethod
    def from_matrix(matrix: Any, *, rows: Iterable[Hashable] | None = None,
                    columns: Iterable[Hashable] | None = None, two_sided: bool | None = None,
                    minimize: bool = False, **options: Any) -> Graph:
        """The graph of a matrix of rows against columns: an array, lists, a frame or a sparse one.

        NaN, None, False, a masked cell and minus infinity are no deal, and texts are read as in a
        file. Without labels, the rows are 0, 1, 2 and so on, and the columns' numbers follow.

        Args:
            rows: Their labels; by default a frame's index.
            columns: Their labels; by default a frame's headings.
            two_sided: Whether rows and columns are different players. By default they are, unless
                both have the same labels, or the matrix is symmetric and only one has labels.
            minimize: Whether the cells are costs, so that plus infinity is no deal.
            options: `capacity`, `rounding` and `negative`, as for a Graph.
        """
        from . import _matrices
        return Graph(_matrices.from_matrix(matrix, (rows, columns), two_sided, minimize), **options)

    def _build(self, weights: array[Any] | list[str] | None, scale: int, capacities: Ids,
               rounding: int = 0, signed: bool = False) -> None:
        form: tuple[object, ...]
        if isinstance(weights, list):
            function = lib.graph_create_signed_texts if signed else lib.graph_create_texts
            form = (texts(map(encode, weights)),)
        elif weights is not None and weights.typecode == "d":
            function = lib.graph_create_signed_doubles if signed else lib.graph_create_doubles
            form = (weights,)
        else:
            function = lib.graph_create_signed if signed else lib.graph_create
            form = (weights, scale)
        self._handle = create("graph", function, self.vertex_count, self.edge_count, self._ends,
                              *form, capacities, rounding, reword=self._reword, brief=self._small)
        self._rounding_error = lib.graph_rounding_error(self._handle)

    @classmethod
    def _adopt(cls: type[_Self], handle: Handle, labels: Sequence[Any],
               origin: Handle | None) -> _Self:
        """Wraps a graph that the library made."""
        graph = cls.__new__(cls)
        graph._handle, graph._labels, graph._origin = handle, labels, origin
        graph._ends = copy(lib.graph_ends(handle), "i", 2 * lib.graph_edge_count(handle))
        graph._rounding_error = lib.graph_rounding_error(handle)
        return graph

    @property
    def vertex_count(self) -> int:
        return len(self._labels)

    @property
    def edge_count(self) -> int:
        return len(self._ends) // 2

    @cached_property
    def vertices(self) -> list[Vertex]:
        return list(self._labels)

    @cached_property
    def edges(self) -> list[Edge]:
        """The edges, in the order and direction given. Results spell each edge in the same way."""
        return self._pairs(range(self.edge_count))

    @cached_property
    def weights(self) -> dict[Edge, Number]:
        """The weight of each edge, after any rounding."""
        return self._by_edge(numbers_of(self._handle.part(lib.graph_weights(self._handle))))

    @cached_property
    def capacities(self) -> dict[Vertex, int]:
        return dict(zip(self._labels, self._capacities()))

    @property
    def rounding_error(self) -> float:
        """The most that rounding changed a weight. It is 0 exactly when none was changed."""
        return self._rounding_error

    def without(self, vertices: Iterable[Hashable]) -> Graph:
        """The graph that is left without these vertices."""
        gone = array("i", sorted(set(self._vertex_ids(vertices))))
        new_ids = zeros("i", self.vertex_count)
        handle = self._create("graph", lib.graph_remove_vertices, len(gone), gone, new_ids, None,
                              brief=self._small)
        labels = [label for label, new_id in zip(self._labels, new_ids) if new_id >= 0]
        graph = Graph._adopt(handle, labels, self._origin)
        graph._rounding_error, graph._written = self._rounding_error, self._written
        return graph

    def __repr__(self) -> str:
        rounded = f", weights rounded by {self.rounding_error:.2g}" if self.rounding_error else ""
        return (f"<{type(self).__name__}: {counted(self.vertex_count, 'vertex', 'vertices')}, "
                f"{counted(self.edge_count, 'edge', 'edges')}{rounded}>")

    def _scene(self) -> Scene:
        return Scene(self)

    def _state(self) -> dict[str, Any]:
        weights, scale = self._scaled_weights()
        return {"vertices": self._labels, "ends": self._ends, "weights": weights, "scale": scale,
                "capacities": self._capacities(), "rounding_error": self._rounding_error,
                **({"written": self._written} if self._written else {})}

    def _restore(self, state: dict[str, Any]) -> None:
        self._labels, self._ends, self._origin = state["vertices"], state["ends"], None
        if (len(state["weights"]), len(state["capacities"])) != (self.edge_count,
                                                                 self.vertex_count):
            raise InputError("the pickle of this graph is damaged")
        self._build(state["weights"], state["scale"], state["capacities"], signed=True)
        self._rounding_error, self._written = state["rounding_error"], state.get("written", {})

    def _source(self) -> _sources.Source:
        return _sources.Source(self._labels, self._ends, lambda name: None,
                               {"capacity": self._capacities()}.get, lists_vertices=True,
                               written=self._written)

    def _capacities(self) -> Ids:
        return copy(lib.graph_capacities(self._handle), "q", self.vertex_count)

    def _scaled_weights(self) -> tuple[Ids, int]:
        scale = ctypes.c_int32()
        weights = copy(lib.graph_scaled_weights(self._handle, scale), "q", self.edge_count)
        return weights, scale.value

    # Calls that take this graph first, and whose messages are about its ids.

    @property
    def _small(self) -> bool:
        return self.vertex_count + self.edge_count < _SMALL

    def _reword(self, kind: str, index: int) -> Any:
        """The label or the pair of labels that an id in a message stands for."""
        return {"vertex": self._names, "edge": self._pairs}[kind]([index])[0]

    def _call(self, function: Any, *arguments: object, **options: Any) -> None:
        call(function, self._handle, *arguments, reword=self._reword, **options)

    def _create(self, kind: str, function: Any, *arguments: object, **options: Any) -> Handle:
        return create(kind, function, self._handle, *arguments, reword=self._reword, **options)

    # From ids to labels.

    def _names(self, vertex_ids: Iterable[int]) -> list[Vertex]:
        return list(map(self._labels.__getitem__, vertex_ids))

    def _pairs(self, edge_ids: Iterable[int]) -> list[Edge]:
        labels, ends = self._labels, self._ends
        return [(labels[ends[2 * edge]], labels[ends[2 * edge + 1]]) for edge in edge_ids]

    def _by_edge(self, values: Iterable[Number]) -> dict[Edge, Number]:
        return dict(zip(self._pairs(range(self.edge_count)), values))

    def _by_end(self, edge_ids: Ids, shares: Iterable[Number]) -> dict[Edge, Number]:
        ends = (end for u, v in self._pairs(edge_ids) for end in ((u, v), (v, u)))
        return dict(zip(ends, shares))

    # From labels to ids.

    @cached_property
    def _ids(self) -> dict[Any, int]:
        return dict(zip(self._labels, range(self.vertex_count)))

    def _vertex_ids(self, vertices: Iterable[Hashable]) -> Ids:
        try:
            return array("i", map(self._ids.__getitem__, vertices))
        except KeyError as error:
            raise InputError(f"the graph has no vertex {error.args[0]!r}") from None

    def _edge_ids(self, edges: Iterable[Any]) -> Ids:
        """The id of each edge, given in either direction."""
        if self._written:
            edges = _sources.as_named(edges, self._written)
        if _sources.is_array(edges):
            from . import _arrays
            source = _source_of(edges, None, False)
            pairs = _arrays.renumber(source.ends, self._vertex_ids(source.labels))
            ids = _arrays.find_edges(self._ends, pairs)
        else:
            pairs = self._vertex_ids(end for row in _sources.rows_of(edges) for end in row[:2])
            find, handle = lib.graph_find_edge, self._handle
            ids = array("i", [find(handle, u, v) for u, v in zip(pairs[::2], pairs[1::2])])
        if -1 in ids:
            at = 2 * ids.index(-1)
            raise InputError(f"the graph has no edge {tuple(self._names(pairs[at:at + 2]))!r}")
        return ids

    def _edge_values(self, values: Mapping[Edge, Real], name: str) -> dict[int, Real]:
        """The values by edge id. An edge may be a key in both directions if they agree."""
        by_id: dict[int, Real] = {}
        for edge, (pair, value) in zip(self._edge_ids(list(values.keys())), values.items()):
            if edge in by_id and by_id[edge] != value:
                raise InputError(f"{name} has 2 values for edge {pair!r}")
            by_id[edge] = value
        return by_id

    def _matching_ids(self, matching: Any) -> Ids:
        """The distinct edges of a matching in any of its forms, in increasing order."""
        if isinstance(matching, str):
            choose("matching", matching, ("maximum",))
            return self._maximum_matching()
        if isinstance(matching, Mapping) and not _sources.is_networkx_view(matching):
            matching = matching.items()
        elif (_sources.is_instance(matching, "networkx", "Graph")
              or _sources.is_instance(matching, "igraph", "Matching")):
            matching = matching.edges()
        else:
            matching = getattr(matching, "matching", matching)  # A result stands for its own.
        return array("i", sorted(set(self._edge_ids(matching))))

    def _maximum_matching(self) -> Ids:
        return fetch(lib.matching_edges, self._create("matching", lib.matching_solve))

    def _deals(self, matching: MatchingLike) -> tuple[int, Ids]:
        """A matching as the two arguments that stand for it."""
        ids = self._matching_ids(matching)
        return len(ids), ids

    def _deals_to_solve(self, matching: MatchingLike | None) -> tuple[int, Ids | None]:
        """The same for a solver, which finds a maximum matching itself and keeps the proof."""
        if matching is None or isinstance(matching, str) and matching == "maximum":
            return MAXIMUM_MATCHING, None
        return self._deals(matching)

    def _amounts(self, amounts: Mapping[Any, Real]) -> list[Real]:
        """A number for each vertex, which is 0 where the mapping has none."""
        if not hasattr(amounts, "items"):
            raise TypeError("expected a mapping from vertices to numbers, "
                            f"not a {type(amounts).__name__}")
        values: list[Real] = [0] * self.vertex_count
        for vertex, (_, amount) in zip(self._vertex_ids(amounts.keys()), amounts.items()):
            values[vertex] = amount
        return values

    def _numbers(self, amounts: Mapping[Any, Real]) -> Handle:
        return create_numbers(self._amounts(amounts))

    def _shares(self, shares: Mapping[Edge, Real]) -> tuple[Ids, Handle]:
        """The deals in a mapping of shares, and the two shares of each."""
        ids = self._matching_ids(shares.keys())
        ends = [end for u, v in self._pairs(ids) for end in ((u, v), (v, u))]
        for end in ends:
            if end not in shares:
                raise InputError(f"the shares have {end[::-1]!r} but not {end!r}")
        return ids, create_numbers(shares[end] for end in ends)


GraphLike: TypeAlias = Graph | Any


def _source_of(edges: GraphLike, weight: object, two_sided: bool | None) -> _sources.Source:
    if _sources.is_frame(edges):
        from . import _frames
        return _frames.from_frame(edges, weight, two_sided)
    if _sources.is_sparse(edges):
        from . import _matrices
        return _matrices.from_sparse(edges, two_sided)
    source = edges._source() if isinstance(edges, Graph) else _sources.source_of(edges)
    return _sources.with_sides(source, ("left", "right")) if two_sided else source


def _numbered_by(source: _sources.Source, capacity: Any) -> tuple[_sources.Source, Any]:
    """Edges alone give vertices no order, so a list of capacities is for vertices 0, 1, 2..."""
    column = capacity if hasattr(capacity, "__len__") else list(capacity)
    origin = f"the vertices 0 to {len(column) - 1} that have a capacity; use a mapping"
    return _sources.with_vertices(source, range(len(column)), origin), column


def counted(count: int, one: str, many: str) -> str:
    return f"{count} {one if count == 1 else many}"


def as_graph(graph: GraphLike, negative: Literal["refuse", "keep"] = "refuse",
             minimize: bool = False) -> Graph:
    """Converts the argument of a public function, whose caller has not chosen to allow rounding."""
    if isinstance(graph, Graph):
        return graph
    if minimize and _sources.is_frame(graph):
        from . import _frames
        graph = _frames.from_frame(graph, "weight", None, minimize)
    converted = Graph(graph, negative=negative)
    if converted.rounding_error:
        warnings.warn(f"the weights were rounded by up to {converted.rounding_error:.2g}, since "
                      "they need more than 17 digits at one scale; to accept that, pass "
                      "capstab.Graph(...)", InputWarning, stacklevel=3)
    return converted
