"""Each package is built by its command, installed away from the checkout, and put to work."""
import os
import re
import shutil
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

from porting import (CONSUMER, FEWEST_REMOVED, PACKAGE, clean_environment, conda_environment,
                     expect_command_to_work, expect_host_to_work, git_repository, needs)
from project import ROOT, run

PYTHON_JOB = """
import capstab, sys
result = capstab.stabilize(capstab.read(sys.argv[1]))
result.verify()
print(result.status, len(result.removed))
print(*{line[line.index("/"):-1] for line in open("/proc/self/maps") if ".so" in line}, sep="\\n")
"""
RUST_JOB = """
use capstab::{Context, Market, Stabilizer};

fn main() -> capstab::Result<()> {
    let cx = &mut Context::new();
    let market = Market::read(cx, "market.csv", None, None)?;
    let stabilizer = Stabilizer::solve(cx, market.graph(), std::time::Duration::from_secs(60))?;
    stabilizer.verify(cx, market.graph())?;
    println!("{}", stabilizer.vertices().len());
    Ok(())
}
"""
OF_GLIBC = r"ld-linux|lib(c|m|z|dl|rt|util|pthread)\.|[A-Z0-9_-]+\.so$"  # And zlib.
OFFLINE = ["--no-index", "--no-cache-dir", "--disable-pip-version-check"]

needs_conda = needs("micromamba", "the wheel")


def libraries_after_job(python, market, **settings):
    answer, *libraries = run(python, "-c", PYTHON_JOB, market, cwd=market.parent,
                             env=clean_environment(**settings)).splitlines()
    assert answer == f"optimal {FEWEST_REMOVED}"
    return libraries


@pytest.fixture(scope="module")
def wheel():
    return Path(run(PACKAGE / "build-wheel").strip())


@needs_conda
def test_the_wheel_is_small_and_has_the_licences_of_what_it_bundles(wheel):
    assert re.fullmatch(r"capstab-[\d.]+-py3-none-manylinux.*\.whl", wheel.name)
    assert wheel.stat().st_size < 3_000_000
    names = zipfile.ZipFile(wheel).namelist()
    licences = {Path(name).stem for name in names if re.search(r"licenses/.*\.txt$", name)}
    bundled = [name for name in names if re.match(r"capstab\.libs/.", name)]
    assert {"igraph", "libxml2", "liblpsolve55"} <= licences and len(licences) == 3 + len(bundled)
    assert "capstab/py.typed" in names


def python_with_wheel(wheel, site, name, *packages):
    python = conda_environment(f"python-{name}", "pip", "numpy>=2", *packages) / "bin/python"
    run(python, "-m", "pip", "install", *OFFLINE, "--target", site, wheel)
    return python


@needs_conda
@pytest.mark.parametrize("name, release", [("oldest", "python=3.10"), ("newest", "python>=3.15")])
def test_the_wheel_needs_no_library_of_the_system(wheel, name, release, market, tmp_path):
    site = tmp_path / "site"
    python = python_with_wheel(wheel, site, name, release)
    outside = [Path(path).name for path in libraries_after_job(python, market, PYTHONPATH=site)
               if not path.startswith((str(python.parents[1]), str(site)))]
    assert [name for name in outside if not re.match(OF_GLIBC, name)] == []
    script = "import capstab, numpy; print(capstab.match(numpy.array([[0, 1, 5]])).value)"
    assert float(run(python, "-c", script, env=clean_environment(PYTHONPATH=site))) == 5


@needs_conda
@pytest.mark.parametrize("name, release", [("oldest", "python=3.10"), ("recent", "python>=3.13")])
def test_the_wheel_passes_the_tests_of_the_package(wheel, name, release, tmp_path):
    python = python_with_wheel(wheel, tmp_path / "site", f"{name}-tests", release, "networkx",
                               "openpyxl", "pandas", "pytest", "python-igraph", "scipy")
    run(python, "-m", "pytest", "-q", "-p", "no:cacheprovider", ROOT / "bindings/python/tests",
        "-k", "not test_install and not test_abi", cwd=tmp_path,
        env=clean_environment(PYTHONPATH=tmp_path / "site"))


def test_the_sdist_installs(market, tmp_path):
    source = git_repository(tmp_path / "source")
    run(sys.executable, "-c", f"import mesonpy; mesonpy.build_sdist('{tmp_path}')", cwd=source)
    shutil.rmtree(source)
    run(sys.executable, "-m", "pip", "install", *OFFLINE, "--no-build-isolation", "--target=site",
        "--config-settings", "setup-args=-Doptimization=0", *tmp_path.glob("capstab-*.tar.gz"),
        cwd=tmp_path)
    libraries = libraries_after_job(sys.executable, market, PYTHONPATH=tmp_path / "site")
    assert str(tmp_path / "site/capstab/libcapstab.so.1") in libraries


@pytest.fixture(scope="module")
def install_from_tarball(tmp_path_factory):
    """The source tarball is compiled once, and then linked as each test asks."""
    folder = tmp_path_factory.mktemp("tarball")
    source = git_repository(folder / "source")
    run("meson", "setup", source / "build", source, "-Dtests=disabled")
    run("meson", "dist", "-C", source / "build", "--no-tests")
    with tarfile.open(*source.glob("build/meson-dist/*.tar.xz")) as tarball:
        tarball.extractall(folder)
    shutil.rmtree(source)
    run("meson", "setup", folder / "build", *folder.glob("capstab-*"), "--libdir=lib",
        "-Dtests=disabled", "-Doptimization=0")

    def install(prefix, kind):
        run("meson", "configure", folder / "build", f"--prefix={prefix}",
            f"-Ddefault_library={kind}")
        run("meson", "install", "-C", folder / "build")
        return prefix

    return install


def test_cmake_with_only_the_static_library(install_from_tarball, market, tmp_path):
    prefix = install_from_tarball(tmp_path / "prefix", "static")
    assert list(prefix.glob("lib/*.so*")) == []
    expect_command_to_work(market, prefix / "bin/capstab")
    run("cmake", "-G", "Ninja", "-S", CONSUMER, "-B", tmp_path / "build",
        f"-DCMAKE_PREFIX_PATH={prefix}")
    run("cmake", "--build", tmp_path / "build")
    assert run(tmp_path / "build/consumer") == "matching 0.3\n"


@needs("micromamba", "the conda package")
def test_the_conda_package(market, tmp_path):
    run(PACKAGE / "build-conda")
    # With a cache of its own, so that an earlier build of this version cannot stand in.
    run("micromamba", "create", "-y", "-p", tmp_path / "conda", "--override-channels",
        "-c", ROOT / "dist/conda", "-c", "conda-forge", "capstab",
        env=clean_environment(CONDA_PKGS_DIRS=tmp_path / "cache"))
    expect_command_to_work(market, tmp_path / "conda/bin/capstab")


def private_dpkg(root):
    """dpkg for a root of its own, which it takes to have the system's packages, but for ours."""
    database = root / "var/lib/dpkg"
    (database / "info").mkdir(parents=True)
    shutil.copy("/var/lib/dpkg/info/format", database / "info")
    records = Path("/var/lib/dpkg/status").read_text().split("\n\n")
    (database / "status").write_text("\n\n".join(
        record for record in records if not re.match(r"Package: (lib)?capstab", record)))
    # dpkg refuses to start unless it finds ldconfig.
    environment = clean_environment(PATH=f"{os.environ['PATH']}:/usr/sbin:/sbin")
    return lambda *arguments: run("dpkg", f"--root={root}", f"--log={database}/log",
                                  "--force-not-root", *arguments, env=environment)


def test_the_debian_packages(market, tmp_path):
    packages = run(PACKAGE / "build-debian").splitlines()
    names = [run("dpkg-deb", "--field", package, "Package").strip() for package in packages]
    assert sorted(names) == ["capstab", "libcapstab-dev", "libcapstab1"]
    dpkg, usr = private_dpkg(tmp_path / "root"), tmp_path / "root/usr"
    with pytest.raises(AssertionError, match="capstab depends on libcapstab1"):
        dpkg("--install", packages[names.index("capstab")])
    dpkg("--install", *packages)
    libraries = next(usr.glob("lib/*/libcapstab.so.1")).parent
    expect_command_to_work(market, usr / "bin/capstab", LD_LIBRARY_PATH=libraries)
    expect_host_to_work(tmp_path, f"-I{usr}/include", f"-L{libraries}", "-lcapstab",
                        LD_LIBRARY_PATH=libraries)
    for name in "man/man1/capstab.1.gz", "zsh/vendor-completions/_capstab":
        assert (usr / "share" / name).exists()
    dpkg("--purge", *names)
    assert not usr.exists()


@needs("cargo", "the Rust crate")
def test_the_crate_packages_and_builds_from_git(install_from_tarball, market, tmp_path):
    prefix = install_from_tarball(tmp_path / "prefix", "shared")
    environment = clean_environment(PKG_CONFIG_PATH=prefix / "lib/pkgconfig",
                                    LD_LIBRARY_PATH=prefix / "lib", CARGO_HOME=tmp_path / "cargo")
    crate = git_repository(tmp_path / "source") / "bindings/rust"
    run("cargo", "package", "--offline", cwd=crate, env=environment)
    with tarfile.open(*crate.glob("target/package/*.crate")) as package:
        assert "COPYING" in map(os.path.basename, package.getnames())

    (tmp_path / "src").mkdir()
    (tmp_path / "src/main.rs").write_text(RUST_JOB)
    (tmp_path / "Cargo.toml").write_text(
        '[package]\nname = "host"\nversion = "0.0.0"\nedition = "2021"\n\n'
        f'[dependencies]\ncapstab = {{ git = "file://{tmp_path}/source" }}\n')
    assert run("cargo", "run", "--quiet", cwd=tmp_path, env=environment) == f"{FEWEST_REMOVED}\n"
