"""The host tests work from lists of calls, to which every new function has to be added."""
import re

from project import ROOT, declared_functions

# These take no pointer and cannot fail.
CONSTANT = {"capstab_options_name", "capstab_status_text", "capstab_version"}


def test_the_host_tests_call_every_function():
    files = [*ROOT.glob("tests/host/operations/*.c"), ROOT / "tests/host/test_null.c"]
    text = "".join(path.read_text() for path in files)
    called = set(re.findall(r"capstab_\w+", text))
    freed = {f"capstab_{kind}_free" for kind in re.findall(r"MAKES\(\w+, [^,]+, (\w+),", text)}
    assert declared_functions() - called - freed - CONSTANT == set()


def test_every_file_of_operations_is_built():
    listed = re.findall(r"'(operations/.*)'", (ROOT / "tests/host/meson.build").read_text())
    assert {ROOT / "tests/host" / name for name in listed} == set(
        ROOT.glob("tests/host/operations/*.c"))
