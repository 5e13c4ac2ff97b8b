"""A program of release 1.0 runs without recompiling, and reads the files that 1.0 wrote.

The pickles of release 1.0 are tested in bindings/python/tests/test_pickle.py.
"""
import os
import re

from project import HERE, STRICT, run

RELEASE = HERE / "release-1.0"
FUNCTIONS = sorted(set(re.findall(r"(capstab_\w+)\((?!\*)", (RELEASE / "capstab.h").read_text())))


def stand_in(folder):
    """A library with the soname and the symbols of release 1.0, which is all that a linker sees."""
    (folder / "1.0.map").write_text("CAPSTAB_1.0 { global: capstab_*; };")
    run("gcc", "-shared", "-fPIC", "-xc", "-", "-o", folder / "libcapstab.so",
        f"-Wl,-soname,libcapstab.so.1,--version-script={folder}/1.0.map",
        input="".join(f"void {name}(void) {{}}\n" for name in FUNCTIONS))
    return folder / "libcapstab.so"


def test_its_program_prints_what_it_did_then(prefix, tmp_path):
    # The program must also find every function that it does not call, each with its version.
    every_function = ", ".join(f"(void (*)(void)){name}" for name in FUNCTIONS)
    (tmp_path / "all.c").write_text(
        f'#include "capstab.h"\nvoid (*functions[])(void) = {{{every_function}}};\n')
    run("gcc", "-std=c11", *STRICT, "-I", RELEASE, RELEASE / "program.c", tmp_path / "all.c",
        stand_in(tmp_path), "-o", tmp_path / "program")
    assert run("nm", "--dynamic", tmp_path / "program").count("@CAPSTAB_1.0") == 172
    printed = run(tmp_path / "program", cwd=RELEASE,
                  env={**os.environ, "LD_LIBRARY_PATH": str(prefix / "lib")})
    assert printed == (RELEASE / "output.txt").read_text()
