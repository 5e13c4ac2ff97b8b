"""lib/ depends one way only, and keeps off the host's terminal and process."""
import re

import pytest

from project import ROOT, symbols

# Each folder uses only those before it.
LAYERS = re.findall(r"'(\w+)'", re.search(r"^layers = \[(.*?)\]",
                                          (ROOT / "lib/meson.build").read_text(), re.M | re.S)[1])
IO_LAYERS = ["source", "table", "format", "market", "write"]
FORBIDDEN = {"abort", "exit", "_exit", "printf", "puts", "putchar", "perror", "stdout", "stderr",
             "setlocale", "signal", "sigaction", "rand", "srand"}


@pytest.fixture(scope="module")
def objects(built_copy):
    """The object files of each layer. meson names lib/a/b.c's a_b.c.o."""
    folder = built_copy / "build/lib/libcapstab-internal.a.p"
    found = {layer: sorted(folder.glob(f"{layer}_*.o")) for layer in LAYERS}
    assert sum(map(len, found.values())) == len(list(ROOT.glob("lib/**/*.c")))
    return found


def test_every_folder_has_its_place():
    assert {path.name for path in (ROOT / "lib").iterdir() if path.is_dir()} <= set(LAYERS)


def test_no_file_includes_a_later_layer():
    upward = [f"{path.relative_to(ROOT)} includes {folder}/"
              for rank, layer in enumerate(LAYERS)
              for path in ROOT.glob(f"lib/{layer}/**/*.[ch]")
              for folder in re.findall(r'#include "([^"/]+)/', path.read_text())
              if folder not in LAYERS[:rank + 1]]
    assert upward == []


def test_no_file_of_io_includes_a_later_folder():
    assert {path.name for path in (ROOT / "lib/io").iterdir() if path.is_dir()} == set(IO_LAYERS)
    assert [f"{path.relative_to(ROOT)} includes io/{folder}/"
            for rank, layer in enumerate(IO_LAYERS)
            for path in ROOT.glob(f"lib/io/{layer}/**/*.[ch]")
            for folder in re.findall(r'#include "io/([^"/]+)/', path.read_text())
            if folder not in IO_LAYERS[:rank + 1]] == []


def test_no_file_calls_a_later_layer(objects):
    later = set()
    upward = []
    for layer in reversed(LAYERS):
        for path in objects[layer]:
            upward += [f"{path.name} uses {name}" for name in symbols(path, "-u") & later]
        for path in objects[layer]:
            later |= symbols(path, "--extern-only", "--defined-only")
    assert upward == []


def test_no_file_prints_exits_or_sets_process_state(objects):
    assert [f"{path.name} uses {name}" for paths in objects.values() for path in paths
            for name in symbols(path, "-u") & FORBIDDEN] == []
