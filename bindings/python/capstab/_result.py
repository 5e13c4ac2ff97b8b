"""What all results share.

A result holds its answer as plain data by id, which is also what it pickles, and puts labels on a
part only when that is asked for. Lists of numbers stay in the C object until then. A pickle also
has the text of the proof, which stands in for the C object when the result is verified.
"""
from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property
from typing import Any, ClassVar, TypeVar

from ._abi import MARK_KEPT, lib
from ._call import Handle, Ids, Progress, fetch
from ._drawing import Drawable, Scene
from ._errors import Error, ProofError
from ._graph import Edge, Graph, Vertex
from ._numbers import Number, numbers_of, texts_of
from ._proof import Saved, Spelling, check_saved, save
from ._stored import Stored

_Self = TypeVar("_Self", bound="Result")

_SHOWN = 10


def brief(value: object) -> str:
    """The repr of a value, with a long list or dictionary cut and counted."""
    if not isinstance(value, (list, dict)):
        return repr(value)
    if isinstance(value, dict):
        brackets, items = "{}", (f"{key!r}: {item!r}" for key, item in value.items())
    else:
        brackets, items = "[]", (repr(item) for item in value)
    shown = brackets[0] + ", ".join(itertools.islice(items, _SHOWN))
    if len(value) <= _SHOWN:
        return shown + brackets[1]
    return f"{shown}, ...{brackets[1]} ({len(value)} in all)"


def require(holds: object, fault: str) -> None:
    if not holds:
        raise ProofError(fault)


class Result(Stored, Drawable):
    """An answer with its proof."""

    _KIND: ClassVar[str]  # The C object, as its functions spell it.
    _PROVABLE: ClassVar[bool] = True

    graph: Graph
    """The graph that was asked about."""

    _handle: Handle | None  # None once unpickled.
    _facts: dict[str, Any]
    _lists: dict[str, Handle | list[str]]  # A list that the answer lacks has no entry.
    _saved: Saved | None = None  # Only once unpickled, and not from a pickle of version 1.

    def __init__(self) -> None:
        raise TypeError(f"a {type(self).__name__} comes from a solver, and cannot be built")

    @classmethod
    def _adopt(cls: type[_Self], graph: Graph, handle: Handle | None, *lists: str,
               **facts: Any) -> _Self:
        """Wraps a C result. `lists` names its accessors for numbers."""
        result = cls.__new__(cls)
        result.graph, result._handle, result._facts, result._lists = graph, handle, facts, {}
        for name in lists:
            if handle and (part := handle.part(getattr(lib, f"{cls._KIND}_{name}")(handle))):
                result._lists[name] = part
        return result

    def verify(self, *, time_limit: float | None = None, progress: Progress | None = None) -> None:
        """Checks the proof with the library's checkers, and raises ProofError if it fails."""
        limits = {"time_limit": time_limit, "progress": progress}
        if self._saved:
            self._verify_saved(self._saved, limits)
        else:
            self._verify(limits)

    def proof(self) -> str:
        """The answer with its certificate, as JSON that capstab.verify() checks without solving."""
        if not self._PROVABLE:
            raise Error(f"a {type(self).__name__} has no saved proof")
        if (saved := self._save()) is None:
            raise Error("a pickle of version 1 has no proof; solve again")
        return saved.text

    def _save(self) -> Saved | None:
        if self._handle and self._PROVABLE:
            return save(self.graph, getattr(lib, f"{self._KIND}_prove"), self._handle)
        return self._saved

    def _claims(self, spell: Spelling) -> dict[str, Any]:
        """What the plain data of a pickle says, by the keys of its proof."""
        raise NotImplementedError

    def _verify_saved(self, saved: Saved, limits: Mapping[str, Any]) -> None:
        check_saved(self.graph, saved, self._claims(Spelling(self.graph, saved.names)), limits)

    def _texts(self, name: str) -> list[str] | None:
        source = self._lists.get(name)
        return texts_of(source) if isinstance(source, Handle) else source

    def _text(self, name: str) -> str | None:
        return next(iter(self._texts(name) or ()), None)

    def _verify(self, limits: Mapping[str, Any]) -> None:
        if self._handle:
            self.graph._call(getattr(lib, f"{self._KIND}_verify"), self._handle, **limits)
        else:
            self._verify_stored(limits)

    def _verify_stored(self, limits: Mapping[str, Any]) -> None:
        """Checks a pickle that has no proof, which can take a second solve."""
        raise NotImplementedError

    def _summary(self) -> tuple[str, dict[str, object]]:
        """The verdict, and the attributes worth showing."""
        raise NotImplementedError

    def __repr__(self) -> str:
        verdict, attributes = self._summary()
        shown = [f"{name}={brief(value)}" for name, value in attributes.items()]
        return f"<{type(self).__name__}: {', '.join([verdict, *shown])}>"

    def _numbers(self, name: str) -> list[Number]:
        return numbers_of(self._lists[name])

    def _by_vertex(self, name: str) -> dict[Vertex, Number]:
        return dict(zip(self.graph._labels, self._numbers(name)))

    def _by_vertex_if_any(self, name: str) -> dict[Vertex, Number] | None:
        return self._by_vertex(name) if name in self._lists else None

    def _state(self) -> dict[str, Any]:
        saved = self._save()
        return {"graph": self.graph, "facts": self._facts,
                "numbers": {name: self._texts(name) for name in self._lists},
                "proof": saved._asdict() if saved else None}

    def _restore(self, state: dict[str, Any]) -> None:
        self.graph, self._facts, self._lists = state["graph"], state["facts"], state["numbers"]
        self._handle = None
        self._saved = Saved(**state["proof"]) if state.get("proof") else None


class MatchedResult(Result):
    """A result that holds a c-matching."""

    @classmethod
    def _adopt(cls: type[_Self], graph: Graph, handle: Handle | None, *lists: str,
               **facts: Any) -> _Self:
        edges = fetch(getattr(lib, f"{cls._KIND}_edges"), handle)
        return super()._adopt(graph, handle, "value", *lists, edges=edges, **facts)

    @cached_property
    def matching(self) -> list[Edge]:
        """The edges of the c-matching, in the graph's order."""
        return self.graph._pairs(self._edges)

    @cached_property
    def value(self) -> Number:
        """The weight of the c-matching."""
        return self._numbers("value")[0]

    @property
    def _edges(self) -> Ids:
        edges: Ids = self._facts["edges"]
        return edges

    def _scene(self) -> Scene:
        return Scene(self.graph, {MARK_KEPT: self._edges})

    def _claims(self, spell: Spelling) -> dict[str, Any]:
        return {"value": self._text("value"), "matching": spell.edges(self._edges)}

    def _verify_value(self) -> None:
        """Checks that the stored edges are a c-matching of the stored value."""
        graph, (weights, scale) = self.graph, self.graph._scaled_weights()
        capacities = graph._capacities()
        loads = Counter(graph._ends[2 * edge + side] for edge in self._edges for side in (0, 1))
        require(len(set(self._edges)) == len(self._edges)
                and all(load <= capacities[vertex] for vertex, load in loads.items()),
                "the edges are not a c-matching")
        total = sum(weights[edge] for edge in self._edges) / Fraction(10)**scale
        require(total == self.value.exact, "the value is not the weight of the c-matching")

    def _verify_maximum(self, limits: Mapping[str, Any]) -> None:
        """Checks the stored value against a maximum that is found and proved again."""
        best = self.graph._create("matching", lib.matching_solve, **limits)
        self.graph._call(lib.matching_verify, best, **limits)
        require(numbers_of(best.part(lib.matching_value(best)))[0].exact == self.value.exact,
                "the c-matching does not have maximum weight")
