"""The host tests work from lists of calls, to which every new function has to be added."""
import re

from project import ROOT, declared_functions

# These take no pointer and cannot fail.
CONSTANT = {"capstab_options_name", "capstab_version"}


def test_the_host_tests_call_every_function():
    lists = ["operations.def", "operations.c", "digest.c", "test_null.c"]
    text = "".join((ROOT / "tests/host" / name).read_text() for name in lists)
    called = set(re.findall(r"capstab_\w+", text))
    freed = {f"capstab_{kind}_free" for kind in re.findall(r"MAKES\(\w+, [^,]+, (\w+),", text)}
    assert declared_functions() - called - freed == CONSTANT
