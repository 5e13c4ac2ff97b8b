# shellcheck shell=bash
# What tools/run, tools/test and the other scripts share. They source it. Everything here writes to
# standard error and leaves standard input alone, so that tools/run can sit in a pipeline.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# What it takes to build the library and the command.
build_packages=(gcc libc6-dev binutils meson ninja-build pkgconf
    libigraph-dev liblpsolve55-dev libsuitesparse-dev libxml2-dev libyajl-dev
    zlib1g-dev libbz2-dev liblzma-dev libzstd-dev libminizip-dev)

# What the benchmark's peers add to that.
# shellcheck disable=SC2034 # The scripts that source this file use it.
bench_packages=(g++ liblemon-dev python3 python3-numpy python3-scipy python3-networkx
    python3-pandas python3-openpyxl time)

# install_packages PACKAGE...: installs those of them, and of build_packages, that are missing.
install_packages() {
    if ! command -v apt-get >/dev/null; then
        return 0 # Not Debian: meson will name whatever is missing.
    fi
    local installed package missing=() apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q)
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' \
        "${build_packages[@]}" "$@" 2>/dev/null || true)
    for package in "${build_packages[@]}" "$@"; do
        grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    echo "Installing ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "That needs root. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        apt=(sudo "${apt[@]}")
    fi
    {
        "${apt[@]}" update || echo "Going on with the package lists that are here."
        "${apt[@]}" -o DPkg::Lock::Timeout=120 install -y --no-install-recommends "${missing[@]}"
    } >&2 </dev/null
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) && return 0
    echo "$output" >&2
    return 1
}

# configure FOLDER OPTION...: sets up a meson build, or brings its options up to date.
configure() {
    local again=()
    [[ ! -f $1/build.ninja ]] || again=(--reconfigure)
    quietly meson setup "${again[@]}" "$1" "$root" "${@:2}"
}

# build FOLDER [TARGET...]
build() {
    quietly ninja -j "$(nproc)" -C "$@"
}
