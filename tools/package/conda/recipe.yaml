# A recipe for rattler-build. tools/package/build-conda runs it.
package:
  name: capstab
  version: ${{ env.get("CAPSTAB_VERSION") }}

source:
  path: ../../..

build:
  script:
    - meson setup build ${MESON_ARGS} -Dtests=disabled -Dexamples=false -Ddefault_library=shared
    - meson install -C build

requirements:
  build:
    - ${{ compiler('c') }}
    - ${{ stdlib('c') }}
    - meson
    - ninja
    - pkg-config
  host:
    - bzip2
    - igraph
    - libiconv
    - liblzma-devel
    - libxml2-devel
    - lp_solve
    - minizip
    - yajl
    - zlib
    - zstd
  run:
    - lp_solve # It is opened when first used, and not linked.
  run_exports:
    - ${{ pin_subpackage('capstab', upper_bound='x') }}

tests:
  - files:
      source:
        - examples/market.*.csv
        - tests/abi/consumer/main.c
    requirements:
      run:
        - ${{ compiler('c') }}
    script:
      - capstab stabilize examples/market.edges.csv --capacities examples/market.capacities.csv --verify
      - $CC $CFLAGS tests/abi/consumer/main.c $LDFLAGS -lcapstab -o consumer
      - ./consumer

about:
  summary: Exact solvers for capacitated matching games, with a proof for every answer
  license: GPL-2.0-or-later
  license_file: COPYING
