# colamd has no pkg-config file to say that its archive needs suitesparseconfig.
lp_solve_flags = (lp_solve_is_archive ? [] : ['-llpsolve55']) + ['-lcolamd']
if cc.find_library('suitesparseconfig', required: false).found()
  lp_solve_flags += '-lsuitesparseconfig'
endif

configure_file(
  input: 'capstab.pc.in',
  output: 'capstab.pc',
  configuration: {
    'prefix': get_option('prefix'),
    'libdir': '${prefix}' / get_option('libdir'),
    'includedir': '${prefix}' / get_option('includedir'),
    'version': meson.project_version(),
    'lp_solve': ' '.join(lp_solve_flags),
  },
  install_dir: get_option('libdir') / 'pkgconfig',
  install_tag: 'devel',
)
