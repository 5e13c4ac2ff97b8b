# Each example is one C file that uses the public API alone. It runs as a test in this folder.
foreach name : ['day', 'figures', 'stabilize']
  test(
    'example-' + name,
    executable(name, name + '.c', dependencies: [capstab_dep, libm]),
    suite: 'examples',
    workdir: meson.current_source_dir(),
  )
endforeach
