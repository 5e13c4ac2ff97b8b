# shellcheck shell=bash
# What the scripts that build packages share. Each builds the working tree, committed or not, in
# build-package/, which also keeps what was downloaded, and leaves its result in dist/.
# shellcheck source=tools/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/../setup.sh"

work=$root/build-package
dist=$root/dist
# shellcheck disable=SC2034 # The scripts that source this file use it.
version=$(sed -n "s/^  version: '\(.*\)',/\1/p" "$root/meson.build")
mkdir -p "$work" "$dist"

# snapshot FOLDER: makes it a copy of the project, without what builds leave behind.
snapshot() {
    rm -rf "$1" && mkdir -p "$1"
    tar -C "$root" -c --exclude='./build*' --exclude=./dist --exclude=.git --exclude=target \
        --exclude='.mesonpy*' --exclude='*_cache' --exclude=__pycache__ . | tar -C "$1" -x
}

# The libraries among the Debian packages that the build needs.
library_packages() { printf '%s\n' "${build_packages[@]}" | grep -e '-dev$'; }

# private_apt FOLDER ARGUMENT...: apt-get with its own state, in which nothing is installed, so that
# it can fetch sources and foreign packages and leave the system alone. It uses Debian's mirrors
# as the system has them.
private_apt() {
    local folder=$1
    mkdir -p "$folder"/{lists,cache/archives}/partial
    # shellcheck disable=SC2016 # These are apt's variables.
    apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' 'Component: main' |
        grep -E "/debian(-security)?/ " | sort -u |
        sed 's/.*/deb & main\ndeb-src & main/' >"$folder/sources.list"
    quietly apt-get -o Dir::Etc::SourceList="$folder/sources.list" -o Dir::Etc::SourceParts=- \
        -o Dir::State::Lists="$folder/lists" -o Dir::State::status=/dev/null \
        -o Dir::Cache="$folder/cache" -o Debug::NoLocking=true "${@:2}"
}

# conda_environment NAME PACKAGE...: prints the prefix of an environment with conda-forge's packages.
conda_environment() {
    local prefix=$work/environments/$1
    if ! command -v micromamba >/dev/null; then
        echo "This needs micromamba, to fetch ${*:2} from conda-forge." >&2
        return 1
    fi
    if [[ ! -f $prefix/.packages || $(<"$prefix/.packages") != "${*:2}" ]]; then
        rm -rf "$prefix"
        quietly micromamba create -y -p "$prefix" --override-channels -c conda-forge "${@:2}" || return
        echo "${*:2}" >"$prefix/.packages"
    fi
    echo "$prefix"
}
