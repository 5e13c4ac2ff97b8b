"""Each installed header stands alone, and the reference says what the headers do."""
import re
import sys

import pytest

from project import HEADERS, ROOT, STRICT, igraph_flags, run

LANGUAGES = {"C11": ["gcc", "-xc", "-std=c11"], "C++17": ["g++", "-xc++", "-std=c++17"]}


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("header", HEADERS)
def test_a_header_compiles_alone_and_twice(prefix, header, language):
    flags = igraph_flags() if header == "igraph.h" else []
    run(*LANGUAGES[language], *STRICT, *flags, "-I", prefix / "include", "-fsyntax-only", "-",
        input=f"#include <capstab/{header}>\n" * 2)


def test_every_function_links_from_cpp(prefix, declared, tmp_path):
    includes = "".join(f"#include <capstab/{header}>\n" for header in HEADERS)
    addresses = "".join(f"auto *address_of_{name} = {name};\n" for name in sorted(declared))
    run(*LANGUAGES["C++17"], "-", *igraph_flags(), "-I", prefix / "include", "-L", prefix / "lib",
        "-lcapstab", "-o", tmp_path / "all", input=includes + addresses + "int main() {}")


def test_the_main_header_includes_all_but_the_optional_one():
    text = (ROOT / "include/capstab/capstab.h").read_text()
    included = set(re.findall(r"#include <capstab/(.*)>", text))
    assert included == set(HEADERS) - {"capstab.h", "igraph.h"}


def test_the_generated_files_are_current():
    run(sys.executable, ROOT / "tools/generate", "--check")


def test_the_reference_has_every_function(declared):
    text = "".join(page.read_text() for page in (ROOT / "docs/reference").glob("*.md"))
    assert declared - set(re.findall(r"^## `(\w+)`", text, re.MULTILINE)) == set()
