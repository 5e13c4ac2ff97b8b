"""The headers, the version script and both libraries name the same functions."""
import re

from project import ROOT, run, symbols


def test_the_version_script_lists_what_the_headers_declare(declared):
    script = re.sub(r"/\*.*?\*/", "", (ROOT / "lib/capstab.map").read_text(), flags=re.DOTALL)
    assert sorted(re.findall(r"(capstab_[\w*]+);", script)) == sorted(declared)


def test_the_shared_library_exports_them_with_versions_and_nothing_else(prefix, declared):
    names = symbols(prefix / "lib/libcapstab.so", "--dynamic", "--defined-only")
    exported = {name for name in names if not re.fullmatch(r"CAPSTAB_[\d.]+", name)}
    assert [name for name in exported if not re.search(r"@CAPSTAB_[\d.]+$", name)] == []
    assert {name.split("@")[0] for name in exported} == declared


def test_the_static_library_has_no_other_global_name(prefix, declared):
    assert symbols(prefix / "lib/libcapstab.a", "--extern-only", "--defined-only") == declared


def test_every_public_name_has_the_prefix(declared):
    assert [name for name in declared if not name.startswith("capstab_")] == []


def test_the_soname_never_changes(prefix):
    assert "soname: [libcapstab.so.1]" in run("readelf", "--dynamic", prefix / "lib/libcapstab.so")
