"""Calling the library: ownership, arrays, errors, time limits, progress and Ctrl-C."""
from __future__ import annotations

import ctypes
import operator
import queue
import threading
from array import array
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from ._abi import CALLBACK, lib
from ._errors import InputError, Namer, exception_for, no_names

__all__ = ["set_threads"]

Ids: TypeAlias = "array[int]"
Progress: TypeAlias = Callable[[str, float], object]

_ITEMS: dict[str, Any] = {"i": ctypes.c_int32, "q": ctypes.c_int64, "B": ctypes.c_uint8,
                          "d": ctypes.c_double}
_SECONDS_TO_STOP = 0.5
_threads = 1


def set_threads(count: int) -> int:
    """Lets each later call use up to `count` threads, and returns the count that held before.

    The default is 1, and 0 stands for all cores. The setting is for the whole process, and no
    answer depends on it.
    """
    global _threads
    before, _threads = _threads, as_size("the number of threads", count)
    return before


class Handle(ctypes.c_void_p):
    """A pointer to a C object, which stays valid as long as this does."""

    _free: Callable[[Handle], None] | None = None
    _owner: Handle | None = None

    @staticmethod
    def to_receive(kind: str) -> Handle:
        """An `out` argument. It owns the object from the moment that C writes it."""
        handle = Handle()
        handle._free = getattr(lib, f"{kind}_free")
        return handle

    def part(self, address: int | None) -> Handle:
        """An object that belongs to this one. It is false if the address is NULL."""
        handle = Handle(address)
        handle._owner = self
        return handle

    def __del__(self) -> None:
        if self._free is not None:
            self._free(self)


def as_size(name: str, limit: int) -> int:
    """An upper limit as a 32-bit integer, which ctypes would wrap around."""
    if limit < 0:
        raise InputError(f"{name} must be 0 or more, not {limit!r}")
    return min(operator.index(limit), 2**31 - 1)


def encode(text: str) -> bytes:
    if "\0" in text:
        raise InputError(f"{text!r} holds a NUL character")
    return text.encode(errors="surrogateescape")


def texts(values: Iterable[bytes]) -> Any:
    items: list[Any] = list(values)
    result = (ctypes.c_char_p * len(items))()
    result[:] = items
    return result


def zeros(typecode: str, count: int) -> Ids:
    return array(typecode, [0]) * count


def copy(pointer: Any, typecode: str, count: int) -> Ids:
    result = zeros(typecode, count)
    ctypes.memmove(result.buffer_info()[0], pointer, count * result.itemsize)
    return result


def fetch(accessor: Any, *arguments: object, typecode: str = "i") -> Ids:
    """Copies the array that an accessor returns with its count."""
    count = ctypes.c_int32()
    pointer = accessor(*arguments, count)
    return copy(pointer, typecode, count.value)


def _as_c(argument: object) -> object:
    if isinstance(argument, array):
        return (_ITEMS[argument.typecode] * len(argument)).from_buffer(argument)
    return argument


def _supervise(work: Callable[[], int], context: Handle, progress: Progress | None) -> int:
    """Does the work on another thread, while this one takes signals and reports progress.

    Python runs signal handlers on the main thread, between bytecodes. Were the library to call back
    there, KeyboardInterrupt would be raised inside a ctypes callback, which discards it.
    """
    events: queue.SimpleQueue[tuple[bytes, float] | int | Exception] = queue.SimpleQueue()
    abandoned = False

    def hear(_: object, stage: bytes, fraction: float) -> int:
        if events.empty():
            events.put((stage, fraction))
        return abandoned

    def run() -> None:
        try:
            callback = CALLBACK(hear)
            lib.context_set_callback(context, callback, None)
            events.put(work())
        except Exception as error:
            events.put(error)

    worker = threading.Thread(target=run, name="capstab", daemon=True)
    try:
        worker.start()
        while isinstance(event := events.get(), tuple):
            if progress is not None:
                progress(event[0].decode(), event[1])
        worker.join()
    finally:
        # A worker that is blocked on a pipe is left behind. It holds all that it uses.
        abandoned = True
        if worker.is_alive():
            worker.join(_SECONDS_TO_STOP)
    if isinstance(event, Exception):
        raise event
    return event


def call(function: Any, *arguments: object, reword: Namer = no_names,
         brief: bool = False, time_limit: float | None = None,
         progress: Progress | None = None) -> None:
    """Calls a function that takes a context, and raises its failure. `reword` names its ids.

    A `brief` call ends too soon for Ctrl-C to matter, and is spared the cost of a thread.
    """
    context = Handle.to_receive("context")
    if lib.context_create(context):
        raise MemoryError
    if time_limit is not None and lib.context_set_time_limit(context, float(time_limit)):
        raise InputError(f"time_limit must be 0 or more seconds, not {time_limit!r}")
    if _threads != 1:
        lib.context_set_threads(context, _threads)
    converted = [_as_c(argument) for argument in arguments]

    def work() -> int:
        return int(function(context, *converted))

    if progress is None and (brief or threading.current_thread() is not threading.main_thread()):
        status = work()
    else:
        status = _supervise(work, context, progress)
    if status:
        raise exception_for(status, lib.context_diagnostic(context), reword)


def create(kind: str, function: Any, *arguments: object, **options: Any) -> Handle:
    """Calls a function whose last argument receives a new object of this kind."""
    handle = Handle.to_receive(kind)
    call(function, *arguments, handle, **options)
    return handle
