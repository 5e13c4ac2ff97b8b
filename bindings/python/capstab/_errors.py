"""The exceptions, and the library's messages in the user's own terms."""
import re
from collections.abc import Sequence
from typing import Any

from ._abi import ENUMERATIONS

__all__ = ["Error", "FileError", "InputError", "InputWarning", "LimitError", "ProofError",
           "TimeLimitError"]


class Error(Exception):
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


class InputWarning(UserWarning):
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

_MENTION = re.compile(r"\b(vertex|vertices|edges?) (\d+)(?:( and | to )(\d+))?"
                      r"(?:, between vertices \d+ and \d+,)?")


def exception_for(status: int, message: str) -> Exception:
    name = dict(enumerate(ENUMERATIONS["status"])).get(status, "")
    return _EXCEPTIONS.get(name, Error)(message)


def with_labels(message: str, labels: Sequence[Any], ends: Sequence[int]) -> str:
    """Replaces the vertex and edge ids in a message by the labels that they stand for."""
    def show(noun: str, digits: str) -> str:
        index = int(digits)
        if noun.startswith("edge") and 2 * index < len(ends):
            return repr((labels[ends[2 * index]], labels[ends[2 * index + 1]]))
        return repr(labels[index]) if noun.startswith("vert") and index < len(labels) else digits

    def replace(mention: re.Match[str]) -> str:
        noun, first, link, second = mention.groups()
        return f"{noun} {show(noun, first)}" + (link + show(noun, second) if link else "")

    return _MENTION.sub(replace, message)


def choose(argument: str, value: str, choices: Sequence[str]) -> int:
    """The position of `value` among the choices for an argument."""
    if value not in choices:
        raise InputError(f"{argument} must be {' or '.join(map(repr, choices))}, not {value!r}")
    return choices.index(value)
