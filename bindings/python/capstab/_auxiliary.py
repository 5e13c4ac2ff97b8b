"""The auxiliary construction, which reduces capacities to 1."""
from __future__ import annotations

import itertools
from collections.abc import Hashable, Iterable
from functools import cached_property
from typing import Any

from ._abi import MARK_KEPT, lib
from ._call import Handle, Ids, Progress, call, create, fetch, zeros
from ._drawing import Drawable, Scene
from ._graph import Edge, Graph, GraphLike, MatchingLike, Vertex, as_graph
from ._stored import Stored
from ._walk import Structure, Walk, adopt_structure

__all__ = ["Auxiliary"]


class Auxiliary(Stored, Drawable):
    """The graph G′ with unit capacities and the matching M′ that stand for G and M.

    The copies of a vertex v have the labels (v, 0), (v, 1) and so on.
    """

    original: Graph
    """G."""
    graph: Graph
    """G′."""

    def __init__(self, graph: GraphLike, matching: MatchingLike) -> None:
        graph = as_graph(graph)
        self._restore({"graph": graph, "edges": graph._matching_ids(matching)})

    @cached_property
    def matching(self) -> list[Edge]:
        """M′, which is a stable outcome exactly when M is."""
        return self.graph._pairs(self._edges)

    def copies(self, vertex: Hashable) -> list[Vertex]:
        """The vertices of G′ that copy a vertex of G."""
        ids = self.original._vertex_ids([vertex])
        return self.graph._names(fetch(lib.auxiliary_copies, self._handle, *ids))

    def project(self, walk: Iterable[Hashable]) -> Walk:
        """Maps a walk of G′ to G."""
        return self._map(lib.auxiliary_project, Walk(self.graph, walk), self.original)

    def lift(self, walk: Iterable[Hashable]) -> Walk:
        """Maps a feasible alternating walk of G to one of G′."""
        return self._map(lib.auxiliary_lift, Walk(self.original, walk), self.graph)

    def find_ties(self, walk: Iterable[Hashable]) -> list[tuple[int, int]]:
        """The steps s < t of a walk of G′ that are outside M′ and copy the same edge of G.

        For each t, only the last such s is listed.
        """
        walk = Walk(self.graph, walk)
        earlier = zeros("i", len(walk) - 1)
        call(lib.auxiliary_find_ties, self._handle, walk._handle, earlier,
             reword=self.graph._reword)
        return [(first, second) for second, first in enumerate(earlier) if first >= 0]

    def find_structure(self, *, time_limit: float | None = None,
                       progress: Progress | None = None) -> Structure | None:
        """An augmenting structure of G′. There is none exactly when M is a stable outcome."""
        handle = create("structure", lib.auxiliary_find_structure, self._handle,
                        time_limit=time_limit, progress=progress)
        return adopt_structure(self.graph, self._edges, handle) if handle else None

    def __repr__(self) -> str:
        return f"<Auxiliary: {self.graph!r} for {self.original!r}>"

    @property
    def _edges(self) -> Ids:
        return fetch(lib.auxiliary_matching, self._handle)

    def _map(self, function: Any, walk: Walk, target: Graph) -> Walk:
        image = create("walk", function, self._handle, walk._handle, reword=walk.graph._reword)
        return Walk._adopt(target, fetch(lib.walk_vertices, image))

    def _scene(self) -> Scene:
        return Scene(self.graph, {MARK_KEPT: self._edges})

    def _state(self) -> dict[str, Any]:
        return {"graph": self.original, "edges": self._original_edges}

    def _restore(self, state: dict[str, Any]) -> None:
        self.original = state["graph"]
        self._original_edges: Ids = state["edges"]
        self._handle: Handle = self.original._create(
            "auxiliary", lib.auxiliary_create, len(self._original_edges), self._original_edges)
        origins = fetch(lib.auxiliary_vertex_origins, self._handle)
        labels = [(self.original._labels[vertex], index)
                  for vertex, copies in itertools.groupby(origins)
                  for index, _ in enumerate(copies)]
        self.graph = Graph._adopt(self._handle.part(lib.auxiliary_graph(self._handle)), labels,
                                  self.original._origin)
