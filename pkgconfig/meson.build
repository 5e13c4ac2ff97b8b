# How other builds find the library: pkg-config's file, and CMake's.

# yajl's archive has another name than the one that its own file gives.
yajl_archive = cc.find_library('yajl_s', required: false)
needed = []
foreach each : library_dependencies
  is_yajl = each.type_name() == 'pkgconfig' and each.name() == 'yajl'
  needed += is_yajl and yajl_archive.found() ? yajl_archive : each
endforeach

import('pkgconfig').generate(
  name: 'capstab',
  description: 'Exact solvers for capacitated matching games',
  libraries: ['-L${libdir}', '-lcapstab'],
  libraries_private: needed,
)

# CMake's file finds the prefix from its own place, so that the prefix can move.
cmake_folder = get_option('libdir') / 'cmake/capstab'
up = []
foreach part : cmake_folder.split('/')
  up += '..'
endforeach
fs = import('fs')
cmake_values = {
  'prefix': fs.is_absolute(cmake_folder) ? get_option('prefix') : '${CMAKE_CURRENT_LIST_DIR}' / '/'.join(up),
  'includedir': get_option('includedir'),
  'kind': get_option('default_library') == 'static' ? 'STATIC' : 'SHARED',
  'library': fs.name(capstab_library.full_path()),
  'version': meson.project_version(),
  'pointer_size': cc.sizeof('void *'),
}
foreach name : ['capstab-config.cmake', 'capstab-config-version.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    configuration: cmake_values,
    format: 'cmake@',
    install_dir: cmake_folder,
    install_tag: 'devel',
  )
endforeach
