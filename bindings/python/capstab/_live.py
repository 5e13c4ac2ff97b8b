"""A market that can be edited."""
from __future__ import annotations

import contextlib
import ctypes
import threading
from array import array
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any, Literal, NamedTuple, NoReturn

from . import _sources
from ._abi import ENUMERATIONS, lib
from ._call import Handle, Progress, call, create, encode, fetch, zeros
from ._drawing import FilePath
from ._errors import InputError, choose
from ._graph import Graph, GraphLike, Vertex, as_graph, counted
from ._matching import Matching
from ._numbers import Number, Real, decimal_text, numbers_of
from ._read import _path, _warn_of_notes, create_market, create_options

__all__ = ["LiveMarket", "Step"]

# A weight travels as text, so capstab_live_set_weight() and capstab_live_set_weight_double() are
# not needed.


class Step(NamedTuple):
    """A row of a table of edits, with the market's value and verdict after it."""

    line: int
    edit: str
    value: Number
    stable: bool


class LiveMarket:
    """A market that can be edited. Each edit repairs the last optimum.

    An edit that fails leaves the market as it was. Ctrl-C takes effect once the edit has ended.

    Args:
        graph: The market to start from. It is copied, and stays as it is.
        rounding: What to do if an edit makes the weights need more than 17 digits at one scale.
        negative: "keep" allows negative weights. Such a deal is never chosen.
    """

    time_limit: float | None = None
    """The seconds that one edit may take."""

    def __init__(self, graph: GraphLike = (), *, rounding: Literal["allow", "refuse"] = "allow",
                 negative: Literal["refuse", "keep"] = "refuse", time_limit: float | None = None,
                 progress: Progress | None = None) -> None:
        graph = as_graph(graph, negative)
        self._signed = bool(choose("negative", negative, ("refuse", "keep")))
        policy = choose("rounding", rounding, ENUMERATIONS["rounding"])
        self._handle = graph._create("live", lib.live_create, policy, time_limit=time_limit,
                                     progress=progress)
        call(lib.live_set_signed, self._handle, self._signed, brief=True)
        self._origin, self._first_error = graph._origin, graph.rounding_error
        self._lock = threading.RLock()  # ctypes lets other threads run during a call.
        # A label keeps its id while its player is away, until another player takes that id.
        self._labels, self._ids = list(graph._labels), dict(graph._ids)
        self._vacated: list[int] = []
        self._renamings = 0  # How often an id has passed to another label.

    def __contains__(self, vertex: Hashable) -> bool:
        return bool(self._ask(lib.live_capacity, self._ids.get(vertex, -1)) >= 0)

    def __repr__(self) -> str:
        return (f"<LiveMarket: {'stable' if self.stable else 'unstable'}, value={self.value!r}, "
                f"{counted(self.edge_count, 'edge', 'edges')}>")

    def __reduce__(self) -> NoReturn:
        raise TypeError("a LiveMarket cannot be pickled or copied; use to_graph()")

    def set_weight(self, u: Hashable, v: Hashable, weight: Real | str) -> None:
        """Sets the weight of the deal between two players, and adds the deal if it is new."""
        with self._lock:
            self._edit(lib.live_set_weight_text, self._id(u), self._id(v),
                       encode(decimal_text(weight)))

    def remove_edge(self, u: Hashable, v: Hashable) -> None:
        with self._lock:
            self._edit(lib.live_remove_edge, self._id(u), self._id(v))

    def set_capacity(self, vertex: Hashable, capacity: float) -> None:
        with self._lock:
            self._edit(lib.live_set_capacity, self._id(vertex), _capacity(vertex, capacity))

    def add_vertex(self, vertex: Hashable, capacity: float = 1) -> None:
        """Adds a player without deals."""
        with self._lock:
            amount = _capacity(vertex, capacity)
            if vertex not in self._ids:
                self._enrol(vertex)
            index = self._ids[vertex]
            if index > lib.live_vertex_count(self._handle):
                index = self._bring_forward(vertex, lib.live_vertex_count(self._handle))
            self._edit(lib.live_add_vertex, index, amount)

    def remove_vertex(self, vertex: Hashable) -> None:
        """Removes a player with all its deals."""
        with self._lock:
            self._edit(lib.live_remove_vertex, self._id(vertex))
            self._vacated.append(self._ids[vertex])

    def follow(self, file: FilePath, **options: object) -> Iterator[Step]:
        """Reads a `change,source,target,value` table, and makes one edit for each step taken.

        The table names each player as str(label), and those that it adds get strings as labels.
        Between two steps the market may be asked anything, and edited within what_if().
        """
        path = _path(file)
        if path is None:
            raise TypeError(f"expected a path, not a {type(file).__name__}")
        with self._lock:
            labels = self._labels[:lib.live_vertex_count(self._handle)]
            players = Graph(vertices=labels)
            players._origin = self._origin
            market = create_market(players)
            settings = create_options({"negative": "keep" if self._signed else None, **options})
            edits = create("edits", lib.edits_read, market, path, settings)
            _warn_of_notes(market, stacklevel=2)
            self._origin = market  # The table is now an input too, which nothing may overwrite.
        while (name := lib.edits_vertex_name(edits, len(labels))) is not None:
            labels.append(name.decode())
        return self._steps(edits, labels, players.vertex_count, self._renamings)

    def checkpoint(self) -> None:
        """Opens a checkpoint, inside any that are open."""
        self._edit(lib.live_checkpoint)

    def undo(self) -> None:
        """Goes back to the latest open checkpoint, and closes it."""
        self._edit(lib.live_undo)

    def commit(self) -> None:
        """Closes the latest open checkpoint, and keeps the edits."""
        self._edit(lib.live_commit)

    @contextlib.contextmanager
    def what_if(self) -> Iterator[LiveMarket]:
        """A `with` block whose edits are undone at its end."""
        with self._lock:
            depth = self.checkpoint_count
            self.checkpoint()
            try:
                yield self
            finally:
                while self.checkpoint_count > depth:
                    self.undo()

    @property
    def checkpoint_count(self) -> int:
        return int(self._ask(lib.live_checkpoint_count))

    @property
    def edge_count(self) -> int:
        return int(self._ask(lib.live_edge_count))

    @property
    def value(self) -> Number:
        """The weight of the best deals."""
        return self._number(lib.live_value)

    @property
    def fractional_value(self) -> Number:
        return self._number(lib.live_fractional_value)

    @property
    def stable(self) -> bool:
        return bool(self._ask(lib.live_is_stable))

    @property
    def rounding_error(self) -> float:
        """A bound on how much rounding has changed any weight. It is 0 if none was changed."""
        return max(self._first_error, float(self._ask(lib.live_rounding_error)))

    def capacity(self, vertex: Hashable) -> int:
        with self._lock:
            return int(lib.live_capacity(self._handle, self._id(vertex)))

    def weight(self, u: Hashable, v: Hashable) -> Number | None:
        """The weight of the deal between two players, or None if they have none."""
        digits, scale = ctypes.c_int64(), ctypes.c_int32()
        with self._lock:
            exists = lib.live_weight(self._handle, self._id(u), self._id(v), digits, scale)
        return Number(f"{digits.value}e{-scale.value}") if exists else None

    def partners(self, vertex: Hashable) -> list[Vertex]:
        """The player's partners in the best deals."""
        with self._lock:
            count = lib.live_partners(self._handle, self._id(vertex), None, 0)
            found = (ctypes.c_int32 * count)()
            lib.live_partners(self._handle, self._id(vertex), found, count)
            return [self._labels[index] for index in sorted(found)]

    def prices(self, vertices: Iterable[Hashable] | None = None) -> dict[Vertex, Number]:
        """The optimal fractional prices of some players, or all. If `stable`, they prove it."""
        with self._lock:
            present = filter(self.__contains__, self._labels)
            chosen = list(present if vertices is None else vertices)
            ids = array("i", map(self._id, chosen))
            prices = self._create("numbers", lib.live_copy_prices, len(ids), ids)
            return dict(zip(chosen, numbers_of(prices)))

    def to_graph(self) -> Graph:
        """The market as it is now. Later edits do not change it."""
        with self._lock:
            places = zeros("i", lib.live_vertex_count(self._handle))
            handle = self._create("graph", lib.live_to_graph, places)
            labels = [label for label, place in zip(self._labels, places) if place >= 0]
            graph = Graph._adopt(handle, labels, self._origin)
            graph._rounding_error = self.rounding_error
            return graph

    def to_matching(self) -> Matching:
        """The best deals, with their proof, as a result about `to_graph()`. Nothing is solved."""
        with self._lock:
            graph, handle = self.to_graph(), self._create("matching", lib.live_to_matching)
        return Matching._adopt(graph, handle, "prices", "blossom_prices",
                               vertex_blossoms=fetch(lib.matching_vertex_blossoms, handle),
                               parents=fetch(lib.matching_blossom_parents, handle),
                               bases=fetch(lib.matching_blossom_bases, handle))

    def _steps(self, edits: Handle, labels: list[Vertex], count: int,
               renamings: int) -> Iterator[Step]:
        """The table knows the players by their places in `labels`, of which `count` are in use."""
        for index in range(lib.edits_count(edits)):
            with self._lock:
                if (renamings, count) != (self._renamings, lib.live_vertex_count(self._handle)):
                    raise RuntimeError("the market's players have changed since the table was read")
                call(lib.edits_apply, self._handle, edits, index, brief=True,
                     time_limit=self.time_limit)
                if lib.live_vertex_count(self._handle) > count:
                    self._bring_forward(labels[count], count)
                    count += 1
                step = Step(lib.edits_line(edits, index), lib.edits_text(edits, index).decode(),
                            self.value, self.stable)
            yield step

    def _id(self, vertex: Hashable) -> int:
        if vertex not in self:
            raise InputError(f"the market has no player {vertex!r}")
        return int(self._ids[vertex])

    def _enrol(self, vertex: Hashable) -> None:
        """Gives a new label an id: a vacated one, unless an undo could bring its player back."""
        while self._vacated and self.checkpoint_count == 0:
            index = self._vacated.pop()
            if index < len(self._labels) and lib.live_capacity(self._handle, index) < 0:
                del self._ids[self._labels[index]]
                self._labels[index], self._ids[vertex] = vertex, index
                self._renamings += 1
                return
        self._ids[vertex] = len(self._labels)
        self._labels.append(vertex)

    def _bring_forward(self, vertex: Hashable, count: int) -> int:
        """Forgets the labels whose arrival was undone, and gives `vertex` the next id, `count`."""
        for label in self._labels[count:]:
            del self._ids[label]
        self._labels[count:], self._ids[vertex] = [vertex], count
        return count

    def _reword(self, kind: str, index: int) -> Any:
        return {"vertex": self._labels}[kind][index]

    def _ask(self, accessor: Callable[..., Any], *arguments: int) -> Any:
        with self._lock:
            return accessor(self._handle, *arguments)

    def _number(self, accessor: Callable[[Handle], int]) -> Number:
        with self._lock:
            return numbers_of(self._handle.part(accessor(self._handle)))[0]

    def _edit(self, function: Any, *arguments: object) -> None:
        with self._lock:
            call(function, self._handle, *arguments, reword=self._reword, brief=True,
                 time_limit=self.time_limit)

    def _create(self, kind: str, function: Any, *arguments: object) -> Handle:
        return create(kind, function, self._handle, *arguments, brief=True)


def _capacity(vertex: Hashable, capacity: float) -> int:
    return _sources.pack_capacities({vertex: capacity}, [vertex])[0]
