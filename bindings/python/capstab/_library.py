"""Loading the C library."""
import ctypes
import sys
from pathlib import Path
from types import SimpleNamespace
from typing import Any

Signatures = dict[str, list[Any]]

_FILE = "libcapstab.1.dylib" if sys.platform == "darwin" else "libcapstab.so.1"


def load(tasks: Signatures, accessors: Signatures) -> SimpleNamespace:
    """Binds the library that the wheel bundles, or else the system's.

    A task releases the GIL. An accessor keeps it: taking it back from a busy thread costs 5 ms.
    """
    bundled = Path(__file__).with_name(_FILE)
    try:
        library = ctypes.CDLL(str(bundled) if bundled.exists() else bundled.name)
    except OSError as error:
        raise ImportError(f"capstab cannot load its C library: {error}") from error

    def bind(signatures: Signatures, prototype: Any) -> dict[str, Any]:
        return {name: prototype(*types)((f"capstab_{name}", library))
                for name, types in signatures.items()}

    try:
        return SimpleNamespace(**bind(tasks, ctypes.CFUNCTYPE),
                               **bind(accessors, ctypes.PYFUNCTYPE))
    except AttributeError as error:
        raise ImportError(f"capstab's C library is older than this package: {error}") from error
