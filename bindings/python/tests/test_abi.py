"""The raw declarations say what the headers do, and the package uses them."""
import ctypes
import doctest
import re
import shutil
from pathlib import Path

import pytest

import capstab
import headers
from capstab import _abi

PACKAGE = Path(capstab.__file__).parent
SIGNATURES = {**_abi.TASKS, **_abi.ACCESSORS}
SCALARS = {"void": None, "_Bool": ctypes.c_bool, "int32_t": ctypes.c_int32,
           "int64_t": ctypes.c_int64, "uint8_t": ctypes.c_uint8, "uint32_t": ctypes.c_uint32,
           "size_t": ctypes.c_size_t, "double": ctypes.c_double, "char*": ctypes.c_char_p,
           "uint64_t": ctypes.c_uint64, "capstab_callback": _abi.CALLBACK,
           "capstab_gap_callback": _abi.GAP_CALLBACK}

# What Python does by another route. A module can also say so itself, by naming `capstab_NAME()`.
NOT_NEEDED = {
    "numbers_create", "numbers_create_doubles",  # Texts carry every kind of number.
    "numbers_double", "numbers_doubles",  # float() of the exact text.
    "stability_is_stable", "outcome_exists",  # A result is true if it holds no walk.
    "market_find_vertex",  # A dictionary.
    "auxiliary_edge_origins",  # The label of a copy holds its original.
    "graph_replace_capacities", "stabilizer_apply",  # Graph(), which serves a pickled result too.
}


def ctype(kind, enumerations):
    if kind in SCALARS:
        return SCALARS[kind]
    if kind in enumerations:
        return ctypes.c_int
    if re.fullmatch(r"(void|capstab_\w+)\*", kind):
        return ctypes.c_void_p
    assert kind.endswith("*")
    return ctypes.POINTER(ctype(kind[:-1], enumerations))


def test_every_function_is_declared_as_in_its_header():
    enumerations = headers.enumerations()
    assert SIGNATURES == {name: [ctype(kind, enumerations) for kind in kinds]
                          for name, kinds in headers.functions().items()}


def test_the_callback_is_declared_as_in_its_header():
    typedef = "typedef int32_t (*capstab_callback)(void *data, const char *stage, double fraction);"
    assert typedef in headers.compile_headers("-E")
    assert _abi.CALLBACK is ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_char_p,
                                             ctypes.c_double)


def test_enumerations_have_the_values_in_the_headers():
    declared = headers.enumerations()
    assert set(declared) == {f"capstab_{kind}" for kind in _abi.ENUMERATIONS}
    for kind, names in _abi.ENUMERATIONS.items():
        assert len(declared[f"capstab_{kind}"]) == len(list(filter(None, names)))
        for name, value in declared[f"capstab_{kind}"].items():
            assert f"_{name}".lower().endswith(f"_{names[value]}")


def test_a_function_that_returns_an_id_is_no_task():
    for name, (result, *_) in headers.functions().items():
        assert name in _abi.ACCESSORS or result == "capstab_status"
    assert "graph_create" in _abi.TASKS


def test_constants_have_the_values_in_the_headers():
    assert headers.macros() == {name: value for name, value in vars(_abi).items()
                                if isinstance(value, (int, float))}
    assert f' CAPSTAB_VERSION "{capstab.__version__}"' in headers.compile_headers("-E", "-dM")


def test_the_package_wraps_every_function():
    source = "".join(path.read_text() for path in PACKAGE.glob("*.py") if path.name != "_abi.py")
    used = set(re.findall(r"lib\.(\w+)", source))
    # A result reaches these by its kind and their names.
    words = set(re.findall(r'"(\w+)"', source)) | {"verify", "prove", "free"}
    used |= {f"{kind}_{word}" for kind in re.findall(r'_KIND = "(\w+)"', source) for word in words}
    used |= {f"{kind}_free" for kind in words}
    used |= set(re.findall(r"capstab_(\w+)\(\)", source))
    assert set(SIGNATURES) - used - NOT_NEEDED == set()


def test_the_wheel_lists_every_file():
    listed = re.findall(r"'capstab/(.*)'", (PACKAGE.parent / "meson.build").read_text())
    assert set(listed) == {path.name for path in PACKAGE.iterdir() if path.is_file()}


def test_the_manual_names_everything_that_is_exported():
    manual = "".join(path.read_text() for path in headers.ROOT.glob("docs/python*.md"))
    assert [name for name in capstab.__all__ if not re.search(rf"`{name}\b", manual)] == []


def expect_examples_to_hold(text):
    examples = doctest.DocTestParser().get_doctest(text.replace("```", ""), {}, "examples", None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted > 0 and failed == 0


def test_the_examples_in_the_docstring():
    expect_examples_to_hold(capstab.__doc__)


@pytest.mark.parametrize("page", ["python.md", "assignments.md"])
def test_the_examples_in_the_manual(page, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(headers.ROOT / "examples/assignments", tmp_path / "files"))
    expect_examples_to_hold((headers.ROOT / "docs" / page).read_text())
