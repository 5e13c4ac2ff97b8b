cli_sources = files(
  'arguments.c',
  'commands/assign.c',
  'commands/assign_rules.c',
  'commands/auxiliary.c',
  'commands/bargain.c',
  'commands/check.c',
  'commands/convert.c',
  'commands/core.c',
  'commands/edit.c',
  'commands/fractional.c',
  'commands/margins.c',
  'commands/match.c',
  'commands/mids.c',
  'commands/stabilize/command.c',
  'commands/stabilize/compare.c',
  'commands/stabilize/files.c',
  'commands/stabilize/json.c',
  'commands/stabilize/report.c',
  'commands/stabilize/solve.c',
  'commands/verify.c',
  'commands/walk.c',
  'decomposition.c',
  'draw.c',
  'json.c',
  'main.c',
  'messages.c',
  'options/common.c',
  'options/reading.c',
  'options/saving.c',
  'paths.c',
  'report.c',
  'save.c',
  'session.c',
  'text.c',
  'usage/completion.c',
  'usage/help.c',
  'usage/manual.c',
)

# The run path lets the installed command find its library under any prefix, even one that moves.
origin = host_machine.system() == 'darwin' ? '@loader_path' : '$ORIGIN'
if get_option('prefix') == '/usr'
  run_path = ''
elif get_option('bindir') == 'bin' and not import('fs').is_absolute(get_option('libdir'))
  run_path = origin / '..' / get_option('libdir')
else
  run_path = get_option('prefix') / get_option('libdir')
endif
capstab_program = executable(
  'capstab',
  cli_sources,
  dependencies: [capstab_dep, libm],
  install: true,
  install_rpath: run_path,
)

# The program prints its own man page and completions, so a cross build needs a way to run it.
if meson.can_run_host_binaries()
  subdir('usage')
endif
