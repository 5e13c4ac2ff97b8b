"""Walks, and their decomposition into basic augmenting structures."""
from __future__ import annotations

import ctypes
from array import array
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, Literal, overload

from . import _abi
from ._abi import ENUMERATIONS, MARK_KEPT, MARK_WALK, lib
from ._call import Handle, Ids, Progress, as_size, fetch
from ._drawing import Drawable, Scene
from ._graph import Edge, Graph, GraphLike, MatchingLike, Vertex, as_graph
from ._numbers import Number, Real, create_numbers, numbers_of
from ._result import Result, brief
from ._stored import Stored

__all__ = ["search_walk", "Structure", "Walk"]


def walk_ids(walk: Handle | int | None) -> Ids | None:
    """The vertices of a C walk, or None for NULL."""
    return fetch(lib.walk_vertices, walk) if walk else None


class Walk(Stored, Drawable, Sequence[Vertex]):
    """A sequence of vertices, each adjacent to the next. It may repeat vertices and edges."""

    graph: Graph

    def __init__(self, graph: GraphLike, vertices: Iterable[Hashable]) -> None:
        graph = as_graph(graph)
        self._restore({"graph": graph, "vertices": graph._vertex_ids(vertices)})
        self._handle  # Building it is the check that this is a walk.

    @staticmethod
    def _adopt(graph: Graph, ids: Ids) -> Walk:
        walk = Walk.__new__(Walk)
        walk._restore({"graph": graph, "vertices": ids})
        return walk

    @staticmethod
    def _adopt_if_any(graph: Graph, ids: Ids | None) -> Walk | None:
        return None if ids is None else Walk._adopt(graph, ids)

    @cached_property
    def edges(self) -> list[Edge]:
        """The steps (u, v) in order: one fewer than the vertices."""
        return list(zip(self, self[1:]))

    def is_alternating(self, matching: MatchingLike) -> bool:
        """Whether its edges are in and out of the matching by turns."""
        return self._is(_abi.WALK_ALTERNATING, matching)

    def is_augmenting(self, matching: MatchingLike) -> bool:
        """Whether it alternates and its gain is positive."""
        return self._is(_abi.WALK_AUGMENTING, matching)

    def is_feasible(self, matching: MatchingLike) -> bool:
        """Whether it alternates and some ε-augmentation is a fractional c-matching."""
        return self._is(_abi.WALK_FEASIBLE, matching)

    def is_proper(self, matching: MatchingLike) -> bool:
        """Whether it alternates and swapping its edges keeps both ends within capacity."""
        return self._is(_abi.WALK_PROPER, matching)

    def gain(self, matching: MatchingLike) -> Number:
        """The weight of its steps outside the matching less that of those in it."""
        return numbers_of(self._create("numbers", lib.walk_gain, matching))[0]

    def max_epsilon(self, matching: MatchingLike) -> Number:
        """The largest ε ≤ 1 for which the ε-augmentation is a fractional c-matching."""
        return numbers_of(self._create("numbers", lib.walk_max_epsilon, matching))[0]

    def augment(self, matching: MatchingLike, epsilon: Real) -> dict[Edge, Number]:
        """The ε-augmentation: x is 1 − κε on the matching and κε off it, after κ passes."""
        x = self._create("numbers", lib.walk_augment, matching, create_numbers([epsilon]))
        return self.graph._by_edge(numbers_of(x))

    def traceback(self, end: Hashable) -> Walk:
        """The closed walk from `end` round the first edge that is passed in both directions."""
        traced = self.graph._create("walk", lib.walk_traceback, self._handle,
                                    *self.graph._vertex_ids([end]))
        return Walk._adopt(self.graph, fetch(lib.walk_vertices, traced))

    def decompose(self, matching: MatchingLike) -> Structure:
        """An augmenting structure within this feasible augmenting walk, for unit capacities."""
        deals = self.graph._deals(matching)
        handle = self.graph._create("structure", lib.structure_create, *deals, self._handle)
        return adopt_structure(self.graph, deals[1], handle)

    def verify(self, matching: MatchingLike) -> None:
        """Raises ProofError unless this walk proves that the matching is not a stable outcome."""
        self._verify(self.graph._matching_ids(matching), {})

    @overload
    def __getitem__(self, index: int) -> Vertex: ...

    @overload
    def __getitem__(self, index: slice) -> list[Vertex]: ...

    def __getitem__(self, index: int | slice) -> Any:
        if isinstance(index, slice):
            return self.graph._names(self._ids[index])
        return self.graph._labels[self._ids[index]]

    def __iter__(self) -> Iterator[Vertex]:
        return iter(self[:])

    def __len__(self) -> int:
        return len(self._ids)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, (Walk, list)) and list(self) == list(other)

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __repr__(self) -> str:
        return f"<Walk: {brief(self[:])}>"

    @cached_property
    def _handle(self) -> Handle:
        return self.graph._create("walk", lib.walk_create, len(self._ids), self._ids,
                                  brief=len(self._ids) < 10_000)

    def _create(self, kind: str, function: Any, matching: MatchingLike, *more: object) -> Handle:
        return self.graph._create(kind, function, *self.graph._deals(matching), self._handle, *more)

    def _is(self, flag: int, matching: MatchingLike) -> bool:
        flags = ctypes.c_uint32()
        self.graph._call(lib.walk_classify, *self.graph._deals(matching), self._handle, flags)
        return bool(flags.value & flag)

    def _verify(self, matching: Ids, limits: Mapping[str, Any]) -> None:
        self.graph._call(lib.walk_verify, len(matching), matching, self._handle, **limits)

    def _scene(self) -> Scene:
        return Scene(self.graph, {MARK_WALK: edges_of(self)})

    def _state(self) -> dict[str, Any]:
        return {"graph": self.graph, "vertices": self._ids}

    def _restore(self, state: dict[str, Any]) -> None:
        self.graph = state["graph"]
        self._ids: Ids = state["vertices"]


def edges_of(*walks: Walk | None) -> Ids:
    """The ids of the edges that any of these walks passes."""
    edges = array("i")
    for walk in filter(None, walks):
        edges += fetch(lib.walk_edges, walk._handle)
    return edges


def search_walk(graph: GraphLike, matching: MatchingLike, start: Hashable, *,
                max_length: int | None = None, time_limit: float | None = None,
                progress: Progress | None = None) -> Walk | None:
    """Finds a shortest feasible augmenting walk from the exposed vertex `start`, if there is one
    of at most `max_length` edges. The default is three times the number of vertices."""
    graph = as_graph(graph)
    length = 3 * graph.vertex_count if max_length is None else max_length
    found = graph._create("walk", lib.walk_search, *graph._deals(matching),
                          *graph._vertex_ids([start]), as_size("max_length", length),
                          time_limit=time_limit, progress=progress)
    return Walk._adopt_if_any(graph, walk_ids(found))


class Structure(Result):
    """An augmenting path, cycle, flower or bi-cycle, in a graph with unit capacities."""

    _KIND = "structure"

    @property
    def shape(self) -> Literal["path", "cycle", "flower", "bicycle"]:
        shape: Literal["path", "cycle", "flower", "bicycle"] = self._facts["shape"]
        return shape

    @cached_property
    def walk(self) -> Walk:
        """The whole structure as a feasible augmenting walk."""
        return Walk._adopt(self.graph, self._facts["walk"])

    @cached_property
    def path(self) -> Walk | None:
        """The path, a flower's stem from its root, or what joins two blossoms; None for a cycle."""
        return Walk._adopt_if_any(self.graph, self._facts["path"])

    @cached_property
    def blossoms(self) -> list[Walk]:
        """The blossom of a flower, or the two of a bi-cycle, each from its base to its base."""
        return [Walk._adopt(self.graph, ids) for ids in self._facts["blossoms"]]

    @property
    def root(self) -> Vertex | None:
        """The root of a flower."""
        return None if self._facts["root"] < 0 else self.graph._labels[self._facts["root"]]

    def _verify(self, limits: Mapping[str, Any]) -> None:
        self.walk._verify(self._facts["edges"], limits)

    def _summary(self) -> tuple[str, dict[str, object]]:
        return self.shape, {"walk": self.walk[:]}

    def _scene(self) -> Scene:
        return Scene(self.graph, {MARK_KEPT: self._facts["edges"], MARK_WALK: edges_of(self.walk)})


def adopt_structure(graph: Graph, matching: Ids, handle: Handle) -> Structure:
    blossoms = [walk_ids(lib.structure_blossom(handle, index)) for index in (0, 1)]
    return Structure._adopt(
        graph, None, edges=matching, shape=ENUMERATIONS["shape"][lib.structure_shape(handle)],
        walk=walk_ids(lib.structure_walk(handle)), path=walk_ids(lib.structure_path(handle)),
        blossoms=list(filter(None, blossoms)), root=lib.structure_root(handle))
