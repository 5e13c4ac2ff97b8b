"""The exceptions, and the library's messages in the user's own terms."""
import itertools
import os
import sys
import warnings
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias, TypeVar

from ._abi import ENUMERATIONS, lib

__all__ = ["Diagnostic",
           "Error", "FileError", "InputError", "InputWarning", "LimitError", "ProofError",
           "TimeLimitError"]

# Gives what the id of a "vertex", an "edge" or a "number" stands for, or raises LookupError.
Namer: TypeAlias = Callable[[str, int], Any]
_Kind = TypeVar("_Kind", bound=Exception)


class Diagnostic(Exception):
    """What errors and notes say as data. Whatever does not apply is None."""

    code: str | None = None
    """A word for the cause, such as "duplicate-edge"."""
    file: str | None = None
    """The path of the file that it is about."""
    line: int | None = None
    """The line of that file, or the row of its sheet."""
    vertex: Any = None
    """The label of the first vertex that it is about."""
    edge: tuple[Any, Any] | None = None
    """The first edge that it is about."""
    option: str | None = None
    """The keyword argument that would settle it."""
    values: tuple[object, ...] = ()
    """The values that it suggests for that argument."""


class Error(Diagnostic):
    """The base of this package's exceptions."""


class InputError(Error, ValueError):
    """Data or an argument that is refused, such as a negative weight."""


class ProofError(Error):
    """A checker found that a claim does not hold."""


class LimitError(Error):
    """The instance is beyond a documented size limit."""


class TimeLimitError(Error, TimeoutError):
    """The call's `time_limit` passed."""


class FileError(Error, OSError):
    """A file could not be read or written."""


class InputWarning(Diagnostic, UserWarning):
    """Something in the input was merged, skipped, rounded or assumed."""


_EXCEPTIONS: dict[str, type[Exception]] = {
    "error_argument": InputError,
    "error_input": InputError,
    "error_memory": MemoryError,
    "error_limit": LimitError,
    "error_time_limit": TimeLimitError,
    "error_file": FileError,
    "error_rejected": ProofError,
}


def no_names(kind: str, index: int) -> Any:
    raise LookupError(kind, index)


def _decode(text: bytes | None) -> str:
    return (text or b"").decode(errors="replace")


def _values(choices: str) -> tuple[object, ...]:
    """An option's suggested values as a caller writes them. A placeholder such as N is none."""
    words = [word for word in choices.split("|") if word and not word.isupper()]
    return tuple({"yes": True, "no": False}.get(word, word) for word in words)


def _keyword(name: str, choices: str) -> str:
    shown = [f'"{value}"' if isinstance(value, str) else str(value) for value in _values(choices)]
    last = shown.pop() if shown else choices
    return name.replace("-", "_") + "=" + (f"{', '.join(shown)} or {last}" if shown else last)


def _name(names: Namer, kind: str, index: int) -> list[Any]:
    """A list of what the id stands for, which is empty if that is not known."""
    try:
        return [names(kind, index)] if index >= 0 else []
    except LookupError:
        return []


def _part(record: int, index: int, names: Namer) -> str:
    kind = ENUMERATIONS["part"][lib.diagnostic_part_kind(record, index)]
    text = _decode(lib.diagnostic_part_text(record, index))
    if kind in ("option", "switch"):
        return _keyword(text, _decode(lib.diagnostic_part_value(record, index)))
    for name in _name(names, kind, lib.diagnostic_part_id(record, index)):
        noun = text.split()[0]
        return f"{noun} {name!r}" if noun.isalpha() and kind != "number" else repr(name)
    return text


def diagnose(kind: type[_Kind], record: int, names: Namer = no_names) -> _Kind:
    """Words an error or a note with the caller's labels, and with options as keywords.

    This takes the place of capstab_diagnostic_message(), capstab_context_message() and
    capstab_market_notes(), which have ids and the command line's spelling.
    """
    parts = itertools.takewhile(bool, (_part(record, i, names) for i in itertools.count()))
    result = kind("".join(parts))
    if isinstance(result, Diagnostic):
        file = lib.diagnostic_file(record)
        result.code = _decode(lib.diagnostic_code(record))
        result.file = None if file is None else os.fsdecode(file)
        result.line = lib.diagnostic_line(record) or None
        result.vertex = next(iter(_name(names, "vertex", lib.diagnostic_vertex(record))), None)
        result.edge = next(iter(_name(names, "edge", lib.diagnostic_edge(record))), None)
        result.option = _decode(lib.diagnostic_option(record)).replace("-", "_") or None
        result.values = _values(_decode(lib.diagnostic_value(record)))
    return result


def warn(code: str, message: str, option: str | None = None) -> None:
    """Gives an InputWarning at the first caller outside this package."""
    note = InputWarning(message)
    note.code, note.option = code, option
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(note, stacklevel=level)


def exception_for(status: int, record: int | None, names: Namer = no_names) -> Exception:
    kind = _EXCEPTIONS.get(dict(enumerate(ENUMERATIONS["status"])).get(status, ""), Error)
    return diagnose(kind, record, names) if record else kind(_decode(lib.status_text(status)))


def choose(argument: str, value: str, choices: Sequence[str]) -> int:
    """The position of `value` among the choices for an argument."""
    if value not in choices:
        raise InputError(f"{argument} must be {' or '.join(map(repr, choices))}, not {value!r}")
    return choices.index(value)
