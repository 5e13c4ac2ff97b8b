"""Pickles. Every later release must open them, so they name only public classes and plain data."""
from typing import Any

from ._errors import InputError

# Raise this when the state of any class changes, and upgrade older states in __setstate__().
VERSION = 2


class Stored:
    """Pickles as a dictionary with a version, whatever the attributes of the object are."""

    def _state(self) -> dict[str, Any]:
        raise NotImplementedError

    def _restore(self, state: dict[str, Any]) -> None:
        raise NotImplementedError

    def __getstate__(self) -> dict[str, Any]:
        return {"version": VERSION, **self._state()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state["version"] > VERSION:
            raise InputError(f"this pickle has version {state['version']}, and this release of "
                             f"capstab reads up to version {VERSION}; upgrade capstab")
        self._restore(state)
