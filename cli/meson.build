cli_sources = files(
  'arguments.c',
  'commands/auxiliary.c',
  'commands/bargain.c',
  'commands/check.c',
  'commands/convert.c',
  'commands/core.c',
  'commands/fractional.c',
  'commands/match.c',
  'commands/mids.c',
  'commands/stabilize.c',
  'commands/walk.c',
  'decomposition.c',
  'draw.c',
  'help.c',
  'json.c',
  'main.c',
  'messages.c',
  'report.c',
  'save.c',
  'session.c',
  'text.c',
)

# The run path lets the installed command find its library under any prefix.
capstab_program = executable(
  'capstab',
  cli_sources,
  dependencies: [capstab_dep, libm],
  install: true,
  install_rpath: get_option('prefix') == '/usr' ? '' : get_option('prefix') / get_option('libdir'),
)
install_man('capstab.1')
