sources = files(run_command(list_sources, '*/*.c', check: true).stdout().split())

# Debian's plain liblpsolve55 is not position-independent; elsewhere it is the only one.
lp_solve = cc.find_library('lpsolve55_pic', required: false)
if not lp_solve.found()
  lp_solve = cc.find_library('lpsolve55')
endif

library_dependencies = [
  dependency('igraph', version: '>= 0.10', include_type: 'system'),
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

capstab_library = shared_library(
  'capstab',
  link_whole: internal_library,
  dependencies: library_dependencies,
  link_args: '-Wl,--version-script=' + meson.current_source_dir() / 'capstab.map',
  link_depends: 'capstab.map',
  version: meson.project_version(),
  install: true,
)
capstab_dep = declare_dependency(link_with: capstab_library, include_directories: public_include)
