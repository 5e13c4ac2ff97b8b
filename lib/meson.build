igraph = dependency('igraph', version: '>= 0.10', include_type: 'system')
library_dependencies = [
  igraph,
  dependency('zlib'),
  dependency('iconv'),
  dependency('threads'),
  libm,
  cc.find_library('dl', required: false),
]
library_arguments = cc.has_function('fremovexattr', prefix: '#include <sys/xattr.h>') and (
  host_machine.system() == 'linux'
) ? ['-DHAVE_LINUX_XATTR'] : []

sources = []

# GNU's tools can join objects into one, and then rename or hide its symbols.
objcopy = find_program('objcopy', required: false)
can_prelink = objcopy.found() and cc.has_multi_link_arguments(
  '-Wl,--whole-archive', '-Wl,--no-whole-archive',
)
prelink = [
  cc.cmd_array(), '-r', '-nostdlib', '-o', '@OUTPUT@',
  # Common symbols and section groups must be placed before they can be made local.
  cc.get_supported_link_arguments('-Wl,-d', '-Wl,--force-group-allocation'),
]
foreach argument : get_option('c_link_args')
  prelink += argument.startswith('-L') ? argument : []
endforeach

# lp_solve is copied into the library if it is a position-independent archive, as Debian's
# liblpsolve55_pic is. Otherwise it is opened when first used; fractional/lp_solve_binding.c says why.
cc.check_header('lpsolve/lp_lib.h', required: true)
lp_solve_linkage = get_option('lp_solve')
has_pic_archive = cc.find_library('lpsolve55_pic', required: false).found()
if lp_solve_linkage == 'auto'
  lp_solve_linkage = has_pic_archive and can_prelink ? 'static' : 'shared'
endif
summary('lp_solve', lp_solve_linkage)
if lp_solve_linkage == 'static'
  assert(can_prelink, 'A static lp_solve needs objcopy and a GNU-compatible linker')
  lp_solve_object = custom_target(
    output: 'lp_solve-prelinked.o',
    command: [
      prelink, '-Wl,-u,make_lp', has_pic_archive ? '-llpsolve55_pic' : '-l:liblpsolve55.a',
    ],
  )
  renames = []
  foreach function : ['malloc', 'calloc', 'realloc', 'strdup', 'free']
    renames += ['--redefine-sym', f'@function@=lp_heap_@function@']
  endforeach
  sources += custom_target(
    input: lp_solve_object,
    output: 'lp_solve.o',
    command: [objcopy, renames, '@INPUT@', '@OUTPUT@'],
  )
  # Debian's lp_solve leaves out COLAMD, whose archive in turn needs suitesparseconfig.
  library_dependencies += [
    cc.find_library('colamd', required: false),
    cc.find_library('suitesparseconfig', required: false),
  ]
else
  library_arguments += '-DLP_SOLVE_IS_SHARED'
endif

private_include = include_directories('.')

# Each layer uses only those before it.
layers = [
  'base',
  'graph',
  'walk',
  'stability',
  'fractional',
  'matching',
  'assignment',
  'incremental',
  'auxiliary',
  'cover',
  'stabilizer',
  'bargaining',
  'core',
  'mids',
  'io',
  'proof',
  'draw',
]
foreach layer : layers
  subdir(layer)
endforeach

# The tests link this copy, in which they can reach internal functions.
internal_library = static_library(
  'capstab-internal',
  sources,
  include_directories: [public_include, private_include],
  dependencies: library_dependencies,
  c_args: library_arguments,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

if get_option('default_library') != 'shared'
  archived = []
  if can_prelink
    # One object in which only the public names are global, so that no internal name, nor one of
    # lp_solve's, can meet one of the host's.
    prelinked = custom_target(
      input: internal_library,
      output: 'prelinked.o',
      command: [
        prelink, get_option('b_lto') and cc.get_id() == 'gcc' ? '-flinker-output=nolto-rel' : [],
        '-Wl,--whole-archive', '@INPUT@', '-Wl,--no-whole-archive',
      ],
    )
    archived = custom_target(
      input: prelinked,
      output: 'capstab.o',
      command: [
        objcopy, '--localize-hidden', '--wildcard', '--keep-global-symbol=capstab_*',
        '@INPUT@', '@OUTPUT@',
      ],
    )
  endif
  capstab_library = static_library(
    'capstab',
    archived,
    link_whole: can_prelink ? [] : internal_library,
    dependencies: library_dependencies,
    install: not get_option('python'),
  )
endif

if get_option('default_library') != 'static'
  # Without version scripts, hidden visibility keeps all but the public functions inside.
  version_script = '-Wl,--version-script=' + meson.current_source_dir() / 'capstab.map'
  has_version_scripts = cc.has_multi_link_arguments(
    '-shared', version_script, cc.get_supported_link_arguments('-Wl,--undefined-version'),
  )
  capstab_library = shared_library(
    'capstab',
    link_whole: internal_library,
    dependencies: library_dependencies,
    link_args: has_version_scripts ? version_script : [],
    link_depends: 'capstab.map',
    version: meson.project_version(),
    install: not get_option('python'),
  )
endif

capstab_dep = declare_dependency(link_with: capstab_library, include_directories: public_include)
meson.override_dependency('capstab', capstab_dep)
