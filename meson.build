project(
  'capstab',
  'c',
  version: '1.1.0',
  license: 'GPL-2.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: [
    'c_std=c11',
    'warning_level=3',
    'buildtype=release',
    'b_ndebug=if-release',
    'default_library=both',
  ],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_DEFAULT_SOURCE',
  cc.get_supported_arguments(
    '-Wconversion', '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wvla', '-Wformat=2',
  ),
  language: 'c',
)

libm = cc.find_library('m', required: false)
public_include = include_directories('include')

subdir('lib')

# A wheel holds the Python package with the library inside it, and nothing else.
if get_option('python')
  subdir('bindings/python')
  subdir_done()
endif

subdir('pkgconfig')
install_subdir('include/capstab', install_dir: get_option('includedir'), install_tag: 'devel')

# A project that embeds this one gets the library alone.
if meson.is_subproject()
  subdir_done()
endif

if get_option('cli')
  subdir('cli')
endif
if get_option('examples')
  subdir('examples')
endif
subdir('tests')
if get_option('bench')
  subdir('bench')
endif
