# Each example is one C file that uses the public API alone. It runs as a test in this folder.
foreach source : run_command(list_sources, '*.c', check: true).stdout().split()
  name = source.replace('.c', '')
  test(
    'example-' + name,
    executable(name, source, dependencies: [capstab_dep, libm]),
    suite: 'examples',
    workdir: meson.current_source_dir(),
  )
endforeach
