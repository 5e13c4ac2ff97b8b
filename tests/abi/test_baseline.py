"""The ABI is the recorded one, and the comparison tells a break from a private change."""
import re

from baseline import BASELINE, CONSTANTS, breaks, describe, lost_constants
from project import build_library, declared_constants

REFRESH = "after adding to the interface, run tests/abi/baseline.py"


def breaks_after_edit(source, old, new, *files):
    originals = {source / name: (source / name).read_text() for name in files}
    try:
        for path, text in originals.items():
            assert old in text
            path.write_text(text.replace(old, new))
        return breaks(describe(build_library(source)))
    finally:
        for path, text in originals.items():
            path.write_text(text)


def test_nothing_was_changed_or_removed(built_copy):
    assert breaks(describe(build_library(built_copy))) == ""
    assert lost_constants() == []


def test_everything_is_recorded(declared):
    assert set(re.findall(r"function-decl name='(\w+)'", BASELINE.read_text())) == declared, REFRESH
    assert CONSTANTS.read_text().splitlines() == declared_constants(), REFRESH


def test_the_baseline_holds_no_path():
    assert not re.search(r"='[^']*/", BASELINE.read_text())


def test_a_changed_signature_is_caught(built_copy):
    report = breaks_after_edit(built_copy, "capstab_rounding rounding", "int64_t rounding",
                               "include/capstab/igraph.h", "lib/graph/igraph_convert.c")
    assert "capstab_graph_create_igraph" in report


def test_a_changed_enumerator_is_caught(built_copy):
    description = describe(build_library(built_copy))
    changed = description.replace("ERROR_FILE' value='7'", "ERROR_FILE' value='70'")
    assert "CAPSTAB_ERROR_FILE" in breaks(changed)


def test_a_handle_may_grow(built_copy):
    opening = "struct capstab_context {"
    assert breaks_after_edit(built_copy, opening, opening + " int added;", "lib/base/job.c") == ""
