"""Writes every file that follows from the headers or from the bindings' modules.

The headers in include/capstab give the umbrella header, the version script, the ctypes and Rust
declarations and the C reference. The bindings' modules give their packages' lists of exports and
the Python reference. To settle a merge conflict in any of these, run this again.
"""
import argparse
import sys
from pathlib import Path

from . import c_files, c_reference, python_files, python_reference, rust_files
from .headers import read_headers
from .tree import ROOT

# Folders in which every file is generated, so that any other is left over.
GENERATED_FOLDERS = ["docs/reference", "bindings/rust/src/sys"]


def wanted_files() -> dict[Path, str]:
    headers = read_headers()
    modules = python_files.read_modules()
    return {**c_files.files(headers), **c_reference.files(headers), **rust_files.files(headers),
            **python_files.files(headers, modules), **python_reference.files(modules)}


def stale_files(wanted: dict[Path, str]) -> list[Path]:
    present = {path for folder in GENERATED_FOLDERS for path in (ROOT / folder).glob("*")}
    return sorted(path for path in {*wanted, *present}
                  if not path.exists() or path.read_text(encoding="utf-8") != wanted.get(path))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="only fail if a file is out of date")
    check = parser.parse_args().check
    try:
        wanted = wanted_files()
    except ValueError as error:
        sys.exit(f"tools/generate: {error}")
    stale = stale_files(wanted)
    if check and stale:
        names = ", ".join(str(path.relative_to(ROOT)) for path in stale)
        sys.exit(f"Out of date: {names}. Run tools/generate.")
    for path in stale:
        if path in wanted:
            path.write_text(wanted[path], encoding="utf-8")
        else:
            path.unlink()
