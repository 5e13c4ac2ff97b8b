# Each folder uses only those before it.
sources = files(
  'base/decimal.c', 'base/job.c', 'base/memory.c', 'base/numbers.c', 'base/numbers_text.c',
  'base/pool.c', 'base/select.c', 'base/status.c',
  'graph/deals.c', 'graph/derive.c', 'graph/graph.c', 'graph/igraph_convert.c',
  'graph/igraph_guard.c', 'graph/topology.c', 'graph/units.c', 'graph/weights.c',
  'stability/augmentation.c', 'stability/bounded_search.c', 'stability/bounds.c',
  'stability/prices.c', 'stability/residual.c', 'stability/splice.c', 'stability/structure.c',
  'stability/untangle.c', 'stability/verify.c', 'stability/walk.c',
  'fractional/auction.c', 'fractional/cycles.c', 'fractional/flow.c', 'fractional/fractional.c',
  'fractional/lp_engine.c', 'fractional/network.c', 'fractional/repair.c', 'fractional/sieve.c',
  'fractional/simplex.c', 'fractional/tight_flow.c', 'fractional/verify.c',
  'matching/augment.c', 'matching/blossom.c', 'matching/deficiency.c', 'matching/events.c',
  'matching/forest.c', 'matching/matching.c', 'matching/mending.c', 'matching/proof.c',
  'matching/search.c', 'matching/stability.c', 'matching/verify.c',
  'auxiliary/auxiliary.c', 'auxiliary/eta.c', 'auxiliary/find_structure.c', 'auxiliary/traceback.c',
  'stabilizer/admission.c', 'stabilizer/branching.c', 'stabilizer/compass.c',
  'stabilizer/conflicts.c', 'stabilizer/cover.c', 'stabilizer/cover_kernel.c',
  'stabilizer/cutting.c', 'stabilizer/greedy.c', 'stabilizer/keeping.c', 'stabilizer/paper.c',
  'stabilizer/pieces.c', 'stabilizer/removal.c', 'stabilizer/stabilizer.c', 'stabilizer/tracker.c',
  'stabilizer/trial.c', 'stabilizer/verify.c',
  'games/balance.c', 'games/coalition.c', 'games/components.c', 'games/core.c',
  'games/core_verify.c', 'games/division.c', 'games/division_verify.c', 'games/generation.c',
  'games/membership.c', 'games/outcome.c', 'games/packing.c', 'games/roster.c',
  'mids/claim.c', 'mids/reduction.c', 'mids/solve.c', 'mids/verify.c',
  'io/detect.c', 'io/draft.c', 'io/drawing.c', 'io/drawing_focus.c', 'io/drawing_text.c',
  'io/encoding.c', 'io/escapes.c', 'io/gzip.c', 'io/headings.c', 'io/layout_columns.c',
  'io/layout_delimiter.c', 'io/layout_header.c', 'io/lookalike.c', 'io/market.c', 'io/merge.c',
  'io/names.c', 'io/number.c', 'io/options.c', 'io/output.c', 'io/read.c', 'io/read_capacities.c',
  'io/read_counted.c', 'io/read_edges.c', 'io/read_gml.c', 'io/read_graphml.c', 'io/read_pajek.c',
  'io/read_tables.c', 'io/rows.c', 'io/source.c', 'io/survey.c', 'io/survey_igraph.c', 'io/table.c',
  'io/text.c', 'io/weight_list.c', 'io/write_csv.c', 'io/write_graphml.c', 'io/xml.c',
)

# Debian's plain liblpsolve55 is not position-independent; elsewhere it is the only one.
lp_solve = cc.find_library('lpsolve55_pic', required: false)
lp_solve_is_archive = lp_solve.found()
if not lp_solve_is_archive
  lp_solve = cc.find_library('lpsolve55')
endif

igraph = dependency('igraph', version: '>= 0.10', include_type: 'system')
library_dependencies = [
  igraph,
  dependency('zlib'),
  dependency('threads'),
  lp_solve,
  cc.find_library('colamd'),
  libm,
  cc.find_library('dl', required: false),
]
private_include = include_directories('.')

# The tests link this copy, in which they can reach internal functions.
internal_library = static_library(
  'capstab-internal',
  sources,
  include_directories: [public_include, private_include],
  dependencies: library_dependencies,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

if get_option('default_library') != 'shared'
  # One object in which only the public names are global, so that no internal name can meet one of
  # the host's. lp_solve goes inside too where it is an archive: it defines `solve` and `gcd`.
  prelinked = custom_target(
    input: internal_library,
    output: 'prelinked.o',
    command: [
      cc.cmd_array(), '-r', '-nostdlib', '-o', '@OUTPUT@',
      # Common symbols and section groups must be placed before they can be made local.
      '-Wl,-d', cc.get_supported_link_arguments('-Wl,--force-group-allocation'),
      get_option('b_lto') and cc.get_id() == 'gcc' ? '-flinker-output=nolto-rel' : [],
      '-Wl,--whole-archive', '@INPUT@', '-Wl,--no-whole-archive',
      lp_solve_is_archive ? '-llpsolve55_pic' : [],
    ],
  )
  localized = custom_target(
    input: prelinked,
    output: 'capstab.o',
    command: [
      find_program('objcopy'), '--localize-hidden', '--wildcard', '--keep-global-symbol=capstab_*',
      '@INPUT@', '@OUTPUT@',
    ],
  )
  capstab_library = static_library(
    'capstab',
    localized,
    dependencies: library_dependencies,
    install: not get_option('python'),
  )
endif

if get_option('default_library') != 'static'
  capstab_library = shared_library(
    'capstab',
    link_whole: internal_library,
    dependencies: library_dependencies,
    link_args: '-Wl,--version-script=' + meson.current_source_dir() / 'capstab.map',
    link_depends: 'capstab.map',
    version: meson.project_version(),
    install: not get_option('python'),
  )
endif

capstab_dep = declare_dependency(link_with: capstab_library, include_directories: public_include)
meson.override_dependency('capstab', capstab_dep)
