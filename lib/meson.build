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

# Each layer uses only those before it.
layers = [
  'base',
  'graph',
  'walk',
  'stability',
  'fractional',
  'matching',
  'incremental',
  'auxiliary',
  'cover',
  'stabilizer',
  'bargaining',
  'core',
  'mids',
  'io',
  'draw',
]
sources = []
foreach layer : layers
  subdir(layer)
endforeach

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
