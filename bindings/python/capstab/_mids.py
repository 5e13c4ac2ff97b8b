"""Minimum independent dominating sets (MIDS), through the reduction to the vertex-stabilizer."""
from __future__ import annotations

import ctypes
from collections.abc import Hashable, Iterable, Mapping
from functools import cached_property
from typing import Any, Literal

from ._abi import ENUMERATIONS, MARK_MEMBER, lib
from ._call import Handle, Progress, call, create, fetch, zeros
from ._drawing import Drawable, Scene
from ._graph import Graph, GraphLike, Vertex
from ._result import Result
from ._stabilizer import DEFAULT_SEARCH_SECONDS, Stabilizer, adopt_stabilizer
from ._stored import Stored

__all__ = ["mids", "verify_mids", "DominatingSet", "Reduction"]


def _as_unweighted(graph: GraphLike) -> Graph:
    """Weights and capacities play no part here, so bad ones are no reason to refuse a graph."""
    return graph if isinstance(graph, Graph) else Graph(graph, weight=None, capacity=None)


class Reduction(Stored, Drawable):
    """The graph G′ whose least vertex-stabilizer is as large as G's least independent dominating
    set.

    A vertex of G′ has the label (role, origin, i), by the names in the paper's Figure 2:
    ("original", v, 0), ("v1", v, 0) to ("v4", v, 0), and ("e1", (u, v), i) to ("e5", (u, v), i).
    """

    original: Graph
    """G, whose weights and capacities are ignored."""
    graph: Graph
    """G′."""

    def __init__(self, graph: GraphLike) -> None:
        self._restore({"graph": _as_unweighted(graph)})

    def to_stabilizer(self, vertices: Iterable[Hashable]) -> Stabilizer:
        """Maps an independent dominating set of G to a vertex-stabilizer of G′, with its proof."""
        ids = self.original._vertex_ids(vertices)
        return adopt_stabilizer(self.graph, create(
            "stabilizer", lib.reduction_to_stabilizer, self._handle, len(ids), ids,
            reword=self.original._reword))

    def to_set(self, vertices: Iterable[Hashable]) -> list[Vertex]:
        """Maps the vertices of a stabilizer of G′ to an independent dominating set of G that is no
        larger."""
        ids = self.graph._vertex_ids(dict.fromkeys(vertices))
        found, size = zeros("i", self.original.vertex_count), ctypes.c_int32()
        call(lib.reduction_to_set, self._handle, len(ids), ids, found, size,
             reword=self.original._reword)
        return self.original._names(found[:size.value])

    def __repr__(self) -> str:
        return f"<Reduction: {self.graph!r} for {self.original!r}>"

    def _scene(self) -> Scene:
        return Scene(self.graph)

    def _state(self) -> dict[str, Any]:
        return {"graph": self.original}

    def _restore(self, state: dict[str, Any]) -> None:
        original = self.original = state["graph"]
        self._handle: Handle = original._create("reduction", lib.reduction_create)
        edges = original._pairs(range(original.edge_count))
        columns = [fetch(accessor, self._handle) for accessor in
                   (lib.reduction_roles, lib.reduction_origins, lib.reduction_indices)]
        roles = ENUMERATIONS["role"]
        labels = [(roles[role], (edges if index else original._labels)[origin], index)
                  for role, origin, index in zip(*columns)]
        self.graph = Graph._adopt(self._handle.part(lib.reduction_graph(self._handle)), labels,
                                  original._origin)


class DominatingSet(Result):
    """An independent dominating set, and a bound on the least one."""

    _PROVABLE = False

    @cached_property
    def vertices(self) -> list[Vertex]:
        return self.graph._names(self._facts["vertices"])

    @property
    def lower_bound(self) -> int:
        return int(self._facts["lower_bound"])

    @property
    def status(self) -> Literal["optimal", "approximate"]:
        return "optimal" if len(self._facts["vertices"]) == self.lower_bound else "approximate"

    def _verify(self, limits: Mapping[str, Any]) -> None:
        ids = self._facts["vertices"]
        self.graph._call(lib.mids_verify, len(ids), ids, **limits)

    def _summary(self) -> tuple[str, dict[str, object]]:
        return self.status, {"vertices": self.vertices, "lower_bound": self.lower_bound}

    def _scene(self) -> Scene:
        return Scene(self.graph, {MARK_MEMBER: self._facts["vertices"]})


def mids(graph: GraphLike, *, search_seconds: float = DEFAULT_SEARCH_SECONDS,
         time_limit: float | None = None, progress: Progress | None = None) -> DominatingSet:
    """Finds a small independent dominating set through the reduction. This is for small graphs."""
    graph = _as_unweighted(graph)
    found, size, bound = zeros("i", graph.vertex_count), ctypes.c_int32(), ctypes.c_int32()
    graph._call(lib.mids_solve, float(search_seconds), found, size, bound, time_limit=time_limit,
                progress=progress)
    return DominatingSet._adopt(graph, None, vertices=found[:size.value], lower_bound=bound.value)


def verify_mids(graph: GraphLike, vertices: Iterable[Hashable]) -> None:
    """Raises ProofError unless the vertices are distinct, independent and dominating."""
    graph = _as_unweighted(graph)
    ids = graph._vertex_ids(vertices)
    graph._call(lib.mids_verify, len(ids), ids)
