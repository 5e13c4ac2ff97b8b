"""Pictures, for files and notebooks."""
from __future__ import annotations

import os
import shutil
import subprocess
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple, Protocol, TypeAlias

from ._abi import MARK_KEPT, lib
from ._call import Handle, as_size, call, create, encode, texts, zeros
from ._errors import Error, choose
from ._numbers import as_handle
from ._stored import Stored

__all__ = ["Drawing"]

FilePath: TypeAlias = str | os.PathLike[str]


class Subject(Protocol):
    """What a picture needs of a graph."""

    _handle: Handle
    _labels: Sequence[Any]
    _origin: Handle | None

    @property
    def vertex_count(self) -> int: ...

    @property
    def edge_count(self) -> int: ...

    def _create(self, kind: str, function: Any, *arguments: object, **options: Any) -> Handle: ...


class Scene(NamedTuple):
    """What to draw: a graph, the vertices or edges that bear each mark, and a number for each
    vertex with its name; and the size of each change that is marked."""

    graph: Subject
    marks: Mapping[int, Iterable[int]] = {}
    amounts: Handle | list[str] | None = None
    amount_name: str = ""
    changes: Handle | list[str] | None = None


def encode_path(path: FilePath) -> bytes:
    encode(os.fsdecode(path))
    return os.fsencode(path)


def _shown(text: object) -> bytes:
    return str(text).replace("\0", "\N{REPLACEMENT CHARACTER}").encode(errors="replace")


def _to_dot(scene: Scene, title: str | None, max_vertices: int) -> str:
    # The call does all that capstab_drawing_create() does.
    graph = scene.graph
    vertex_marks, edge_marks = zeros("B", graph.vertex_count), zeros("B", graph.edge_count)
    for mark, ids in scene.marks.items():
        marks = vertex_marks if mark < MARK_KEPT else edge_marks
        for index in ids:
            marks[index] |= mark
    drawing = graph._create(
        "drawing", lib.drawing_create_with_changes, _shown(title) if title else None,
        texts(map(_shown, graph._labels)), vertex_marks, edge_marks,
        None if scene.changes is None else as_handle(scene.changes),
        None if scene.amounts is None else as_handle(scene.amounts),
        encode(scene.amount_name) or None, as_size("max_vertices", max_vertices))
    return str(lib.drawing_dot(drawing).decode())


class Drawing(Stored):
    """A picture, from the `draw` method of a graph or a result. A notebook shows it."""

    dot: str
    """The picture in Graphviz's DOT language."""

    _graph: Subject

    def __init__(self) -> None:
        raise TypeError("a Drawing comes from the draw() method of a graph or a result")

    def _render(self, kind: str) -> bytes:
        if kind in ("dot", "gv"):
            return self.dot.encode()
        if not shutil.which("dot"):
            raise Error(f"Graphviz is needed for {kind.upper()}; install it, or use DOT")
        done = subprocess.run(["dot", f"-T{kind}"], input=self.dot.encode(), capture_output=True)
        if done.returncode != 0:
            raise Error(f"Graphviz failed: {done.stderr.decode(errors='replace').strip()}")
        return done.stdout

    def save(self, path: FilePath) -> None:
        """Writes a .dot or .gv file, or with Graphviz an .svg, .png or .pdf file."""
        suffix = os.path.splitext(path)[1].lower()
        choose("the file's suffix", suffix, (".dot", ".gv", ".svg", ".png", ".pdf"))
        content = self._render(suffix[1:])
        graph = self._graph
        market = create("market", lib.market_create, graph._handle, None, graph._origin)
        call(lib.market_write_bytes, market, encode_path(path), content, len(content))

    def _repr_svg_(self) -> str | None:
        return self._render("svg").decode() if shutil.which("dot") else None

    def __repr__(self) -> str:
        return f"<Drawing of {self._graph!r}>"

    def _state(self) -> dict[str, Any]:
        return {"graph": self._graph, "dot": self.dot}

    def _restore(self, state: dict[str, Any]) -> None:
        self._graph, self.dot = state["graph"], state["dot"]


class Drawable:
    def _scene(self) -> Scene:
        raise NotImplementedError

    def draw(self, *, title: str | None = None, max_vertices: int | None = None) -> Drawing:
        """Draws this. Of a large graph, it draws the part that explains the answer."""
        scene, drawing = self._scene(), Drawing.__new__(Drawing)
        drawing._restore({"graph": scene.graph, "dot": _to_dot(scene, title, max_vertices or 0)})
        return drawing

    def _repr_svg_(self) -> str | None:
        return self.draw()._repr_svg_()
