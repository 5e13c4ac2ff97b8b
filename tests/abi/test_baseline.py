"""The ABI is the recorded one, and the comparison tells a break from a private change."""
import re

from baseline import BASELINE, breaks, describe, lost_constants
from project import build_library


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


def test_an_enumerator_may_be_added(built_copy):
    description = describe(build_library(built_copy))
    last = "<enumerator name='CAPSTAB_ERROR_INTERNAL' value='9' />"
    assert last in description
    assert breaks(description.replace(last, last + "<enumerator name='NEW' value='99' />")) == ""


def test_a_handle_may_grow(built_copy):
    opening = "struct capstab_context {"
    files = [path for path in built_copy.glob("lib/base/*.[ch]") if opening in path.read_text()]
    assert files and breaks_after_edit(built_copy, opening, opening + " int added;", *files) == ""
