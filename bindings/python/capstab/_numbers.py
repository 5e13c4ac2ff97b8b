"""Exact numbers, on their way in and out."""
from __future__ import annotations

import ctypes
import decimal
import functools
import numbers
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias, cast

from ._abi import NUMBER_TEXT_SIZE, lib
from ._call import Handle, create, encode, texts

__all__ = ["Number"]

Real: TypeAlias = int | float | Decimal | Fraction

# More digits than a weight can keep, so that the library does the rounding and reports it. This
# mode never ends an inexact quotient in 0, which would pass for an exact one.
_AMPLE = decimal.Context(prec=60, rounding=decimal.ROUND_05UP)


class Number(float):
    """A float that remembers its exact value.

    It computes and compares as any float does. Passed back to capstab, it stands for `exact`.
    """

    __slots__ = ("_text",)
    _text: str

    def __new__(cls, value: Real | str) -> Number:
        text = exact_text(value)
        number = super().__new__(cls, Fraction(text) if "/" in text else text)
        number._text = text
        return number

    @property
    def exact(self) -> Fraction:
        """The value without any rounding."""
        return Fraction(self._text)

    def __reduce__(self) -> tuple[type[Number], tuple[str]]:
        return Number, (self._text,)


def exact_text(value: object) -> str:
    """A number as the library reads it. A float means its shortest round-trip decimal."""
    if isinstance(value, Number):
        return value._text
    if isinstance(value, numbers.Integral) or getattr(value, "dtype", None) == bool:
        return str(Decimal(int(cast(int, value))))  # Python limits the digits of str(int).
    if isinstance(value, float):
        return float.__repr__(value)
    if isinstance(value, (str, Decimal, numbers.Real)):
        return str(value)
    raise TypeError(f"{value!r} is not a number")


def decimal_text(value: object) -> str:
    """The same, with a fraction divided out, since weights are decimals."""
    if isinstance(value, Number) and "/" in value._text:
        value = value.exact
    if isinstance(value, Fraction):
        return str(_AMPLE.divide(value.numerator, value.denominator))
    return exact_text(value)


def create_numbers(values: Iterable[object]) -> Handle:
    items = texts(encode(exact_text(value)) for value in values)

    def reword(kind: str, index: int) -> str:
        return str({"number": items}[kind][index].decode())

    return create("numbers", lib.numbers_create_texts, len(items), items, reword=reword, brief=True)


def as_handle(source: Handle | list[str]) -> Handle:
    return create_numbers(source) if isinstance(source, list) else source


def texts_of(handle: Handle) -> list[str]:
    buffer = ctypes.create_string_buffer(NUMBER_TEXT_SIZE)
    write = lib.numbers_text
    result = []
    for index in range(lib.numbers_count(handle)):
        write(handle, index, buffer, NUMBER_TEXT_SIZE)
        result.append(buffer.value.decode())
    return result


def numbers_of(source: Handle | list[str]) -> list[Number]:
    """The numbers of a C list or of its texts. Equal ones share one object."""
    return list(map(functools.cache(Number),
                    source if isinstance(source, list) else texts_of(source)))
