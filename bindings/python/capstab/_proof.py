"""Answers that stand alone: JSON with a certificate, and its check against a graph."""
from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from ._abi import lib
from ._call import Handle, Progress, create, encode, texts
from ._errors import InputError, LimitError, ProofError
from ._graph import Graph, GraphLike, as_graph
from ._read import File, _content, _path

__all__ = ["verify", "Audit"]


class Audit(NamedTuple):
    """What verify() found in a saved answer. Its dictionaries go by the keys of the JSON."""

    kind: str
    """The kind of answer, such as "match" or "stabilize"."""
    question: list[str]
    """What the answer says that it was asked: the aim, and each condition."""
    proved: dict[str, str]
    """For each proved claim, what exactly was proved."""
    not_proved: dict[str, str]
    """The claims that have no certificate, such as a bound from an exhausted search."""
    answer: dict[str, Any]
    """The proved keys alone, with what they say. A number with a point is a Decimal."""


class Saved(NamedTuple):
    """The text of a proof, and the name that it has for each vertex."""

    names: list[str]
    text: str


def _is_small(graph: Graph) -> bool:
    """Whether a pass over the graph ends too soon for Ctrl-C to matter."""
    return graph.vertex_count + graph.edge_count < 10_000


def _market(graph: Graph, names: Iterable[str], origin: Handle | None = None) -> Handle:
    return graph._create("market", lib.market_create, texts(map(encode, names)), origin,
                         brief=_is_small(graph))


def _named(graph: Graph, origin: Handle | None = None) -> tuple[list[str], Handle]:
    """Names each vertex as str(label), or by its position if those are not distinct names."""
    names = list(map(str, graph._labels))
    try:
        return names, _market(graph, names, origin)
    except (InputError, LimitError):
        names = list(map(str, range(graph.vertex_count)))
        return names, _market(graph, names)


def save(graph: Graph, prove: Any, *result: Handle) -> Saved:
    names, market = _named(graph)
    proof = create("proof", prove, market, *result, reword=graph._reword, brief=_is_small(graph))
    return Saved(names, lib.proof_text(proof).decode())


def _audit(graph: Graph, market: Handle, function: Any, *source: object, **limits: Any) -> Audit:
    handle = create("audit", function, market, *source, reword=graph._reword, **limits)
    audit = Audit(lib.audit_kind(handle).decode(),
                  lib.audit_question(handle).decode().splitlines(), {}, {}, {})
    for index in range(lib.audit_claim_count(handle)):
        claims = audit.proved if lib.audit_claim_is_proved(handle, index) else audit.not_proved
        key, remark = lib.audit_claim_key(handle, index), lib.audit_claim_remark(handle, index)
        claims[key.decode()] = remark.decode()
        if claims is audit.proved:
            audit.answer[key.decode()] = json.loads(lib.audit_claim_json(handle, index),
                                                    parse_float=Decimal)
    return audit


def verify(graph: GraphLike, answer: File, *, time_limit: float | None = None,
           progress: Progress | None = None) -> Audit:
    """Checks a saved answer against the graph, without solving.

    `answer` is the text from a result's proof(), or a file with that or with what the command
    printed under --proof. A false answer, or a verdict without a certificate, raises ProofError. A
    malformed one, or one for another graph, raises InputError.
    """
    graph = as_graph(graph, "keep")
    if isinstance(answer, str) and answer.lstrip().startswith("{"):
        content = answer.encode(errors="surrogateescape")
        source: tuple[Any, ...] = (lib.audit_parse, content, len(content))
    elif (path := _path(answer)) is not None:
        source = (lib.audit_read, path)
    else:
        source = (lib.audit_parse, *_content(answer))
    return _audit(graph, _named(graph, graph._origin)[1], *source, time_limit=time_limit,
                  progress=progress)


class Spelling:
    """Puts a result's plain data as its proof has it. Numbers are their exact texts."""

    def __init__(self, graph: Graph, names: list[str]) -> None:
        self._ends, self.names = graph._ends, names

    def vertices(self, ids: Iterable[int] | None) -> list[str] | None:
        return None if ids is None else [self.names[vertex] for vertex in ids]

    def edge(self, edge: int) -> list[str]:
        return [self.names[self._ends[2 * edge + side]] for side in (0, 1)]

    def edges(self, ids: Iterable[int]) -> list[list[str]]:
        return list(map(self.edge, ids))

    def amounts(self, values: Iterable[object] | None) -> dict[str, str] | None:
        if values is None:
            return None
        return {name: text for name, text in zip(self.names, map(str, values)) if text != "0"}

    def dual(self, facts: Mapping[str, Any], lists: Mapping[str, Any],
             vertex_bases: bool) -> dict[str, Any]:
        """The prices and blossoms of a matching or an assignment."""
        def base_of(base: int) -> object:
            return self.edge(base) if base >= 0 else self.names[-1 - base] if vertex_bases else None

        rows: Sequence[Any] = [facts["parents"], facts["bases"], lists["blossom_prices"]]
        return {"y": self.amounts(lists["prices"]),
                "blossoms": [{"price": price, "parent": None if parent < 0 else str(parent),
                              "base": base_of(base)} for parent, base, price in zip(*rows)],
                "innermost": {name: str(index) for name, index
                              in zip(self.names, facts["vertex_blossoms"]) if index >= 0}}


def _compare(claims: Mapping[str, Any], answer: Mapping[str, Any]) -> None:
    for key, claim in claims.items():
        if key in ("proof", "maximum"):
            if key not in answer:
                raise ProofError(f'the proof has no "{key}"')
            _compare(claim, answer[key])
        elif claim != answer.get(key):
            raise ProofError(f'the result and its proof differ in "{key}"')


def check_saved(graph: Graph, saved: Saved, claims: Mapping[str, Any],
                limits: Mapping[str, Any]) -> Audit:
    """Checks the proof, and that it says what the result does. A claim of None must be absent."""
    content = saved.text.encode()
    try:
        audit = _audit(graph, _market(graph, saved.names), lib.audit_parse, content, len(content),
                       **limits)
    except InputError as error:
        raise ProofError(*error.args) from error
    _compare(claims, json.loads(saved.text, parse_int=str, parse_float=str))
    return audit
