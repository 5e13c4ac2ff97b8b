"""Other libraries, compilers and processors."""
import re

import pytest

from porting import (PACKAGE, build, clean_environment, conda_environment, expect_command_to_work,
                     expect_host_to_work, install, needs)
from project import run

# The unit tests that reach igraph or lp_solve directly.
UNIT_TESTS = ["graph-igraph", "fractional-fractional", "core-core", "host-igraph", "host-memory"]

needs_conda = needs("micromamba", "the builds with igraph 1.0")


def with_igraph_1():
    """The recipe's libraries, and the system's compiler."""
    host = re.search(r"host:\n((?: +- .*\n)+)", (PACKAGE / "conda/recipe.yaml").read_text())[1]
    prefix = conda_environment("igraph-1", *re.findall(r"- (\S+)", host), "igraph=1")
    return {"PKG_CONFIG_PATH": f"{prefix}/lib/pkgconfig:{prefix}/share/pkgconfig",
            "CFLAGS": f"-isystem {prefix}/include -Wno-error=deprecated-declarations",
            "LDFLAGS": f"-L{prefix}/lib -Wl,-rpath,{prefix}/lib"}, prefix / "lib"


# Every pair of choices occurs, with the default build: igraph 0.10, a static lp_solve and gcc.
@pytest.mark.parametrize("igraph, lp_solve, compiler", [
    ("0.10", "shared", "clang"),
    pytest.param("1.0", "static", "clang", marks=needs_conda),
    pytest.param("1.0", "shared", "gcc", marks=needs_conda),
])
def test_a_build(igraph, lp_solve, compiler, market, tmp_path):
    settings, libraries = with_igraph_1() if igraph == "1.0" else ({}, "/usr/lib/lp_solve")
    if igraph != "1.0":
        settings["LDFLAGS"] = f"-Wl,-rpath,{libraries}"
    folder = build(f"igraph-{igraph}-{lp_solve}-{compiler}", f"-Dlp_solve={lp_solve}",
                   "-Dtests=enabled", "-Dexamples=false",
                   environment=clean_environment(CC=compiler, **settings),
                   targets=["lib/libcapstab.a", "cli/usage/capstab.1", "cli/usage/capstab",
                            "cli/usage/_capstab", *(f"tests/{name}" for name in UNIT_TESTS)])
    run("meson", "test", "-C", folder, "--no-rebuild", "--print-errorlogs", *UNIT_TESTS)

    prefix = install(folder, tmp_path)
    soname = "libigraph.so.4" if igraph == "1.0" else "libigraph.so.3"
    assert soname in run("readelf", "--dynamic", prefix / "lib/libcapstab.so")
    default_engine = expect_command_to_work(market, prefix / "bin/capstab")
    assert default_engine == ("lp_solve" if lp_solve == "static" else "flow")
    expect_host_to_work(tmp_path, f"-I{prefix}/include", f"-L{prefix}/lib", "-lcapstab",
                        LD_LIBRARY_PATH=prefix / "lib")


def test_aarch64(market, tmp_path):
    cross_file = run(PACKAGE / "cross-aarch64").strip()
    folder = build("aarch64", "--cross-file", cross_file, "-Dtests=enabled")
    run("meson", "test", "-C", folder, "--no-rebuild", "--print-errorlogs", "-t", 9,
        env=clean_environment(CK_TIMEOUT_MULTIPLIER=9))
    command = install(folder, tmp_path) / "bin/capstab"
    assert "AArch64" in run("readelf", "--file-header", command)
    expect_command_to_work(market, "qemu-aarch64", "-L", cross_file.replace("cross.ini", "sysroot"),
                           command)
