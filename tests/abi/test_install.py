"""Programs outside the checkout build and run against the library, in every supported way."""
import os
import re
import shutil

import pytest

from project import HEADERS, HERE, ROOT, STRICT, build, copy_project, run

VERSION = re.search(r"version: '([\d.]+)'", (ROOT / "meson.build").read_text())[1]
REPORT = f"capstab {VERSION}: matching 1, fractional 1.5\n"


@pytest.fixture
def consumer(tmp_path):
    return shutil.copytree(HERE / "consumer", tmp_path / "consumer")


@pytest.fixture
def installed(prefix):
    """The environment of a user who has installed to a private prefix."""
    return {**os.environ, "PKG_CONFIG_PATH": str(prefix / "lib/pkgconfig"),
            "LD_LIBRARY_PATH": str(prefix / "lib")}


def pkg_config(environment, *options):
    return run("pkg-config", *options, "capstab", env=environment).split()


def compile_c(source, *flags):
    program = source.with_suffix("")
    run("gcc", "-std=c11", *STRICT, source, "-o", program, *flags, cwd=source.parent)
    return program


def needs_shared_library(program):
    return "libcapstab.so.1" in run("readelf", "--dynamic", program)


def test_the_headers_and_the_version_are_installed(prefix, installed):
    assert sorted(path.name for path in (prefix / "include/capstab").iterdir()) == HEADERS
    assert pkg_config(installed, "--modversion") == [VERSION]


def test_the_installed_command_runs(prefix, installed):
    report = run(prefix / "bin/capstab", "check", "-", "--json", input="a b\nb c\na c\n",
                 env=installed)
    assert re.search(r'"stable": ?false', report)


def test_c_with_the_shared_library(consumer, installed):
    program = compile_c(consumer / "main.c", *pkg_config(installed, "--cflags", "--libs"))
    assert needs_shared_library(program)
    assert run(program, env=installed) == REPORT


@pytest.mark.parametrize("more_flags", ["", "-static -lstdc++"])
def test_c_with_the_static_library(consumer, installed, more_flags):
    flags = pkg_config(installed, "--static", "--cflags", "--libs")
    flags[flags.index("-lcapstab")] = "-l:libcapstab.a"
    program = compile_c(consumer / "main.c", *flags, *more_flags.split())
    assert not needs_shared_library(program)
    assert run(program) == REPORT


def configure_with_cmake(consumer, prefix):
    run("cmake", "-G", "Ninja", "-S", consumer, "-B", consumer / "build",
        f"-DCMAKE_PREFIX_PATH={prefix}")


def test_cpp_with_cmake_from_a_moved_prefix(consumer, prefix, tmp_path):
    moved = shutil.copytree(prefix, tmp_path / "moved here", symlinks=True)
    configure_with_cmake(consumer, moved)
    assert str(prefix) not in (consumer / "build/build.ninja").read_text()
    run("cmake", "--build", consumer / "build")
    assert run(consumer / "build/consumer") == "matching 0.3\n"
    assert str(moved) in run("ldd", moved / "bin/capstab")


@pytest.mark.parametrize("version", ["0.9", "1.99", "2.0"])
def test_cmake_refuses_a_release_that_does_not_serve(consumer, prefix, version):
    lists = consumer / "CMakeLists.txt"
    lists.write_text(lists.read_text().replace("capstab 1.0", f"capstab {version}"))
    with pytest.raises(AssertionError, match="compatible"):
        configure_with_cmake(consumer, prefix)


def test_a_meson_subproject(consumer):
    copy_project(consumer / "subprojects/capstab")
    program = build(consumer, "--force-fallback-for=capstab") / "consumer"
    assert not needs_shared_library(program)
    assert run(program) == REPORT


def test_the_snippet_in_the_readme_runs(tmp_path, installed):
    snippet = re.search(r"^```c\n(.*?)^```", (ROOT / "README.md").read_text(), re.M | re.S)[1]
    (tmp_path / "snippet.c").write_text(snippet)
    program = compile_c(tmp_path / "snippet.c", *pkg_config(installed, "--cflags", "--libs"))
    assert run(program, env=installed, cwd=ROOT) != ""
