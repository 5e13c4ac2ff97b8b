check = dependency('check', required: get_option('tests'), include_type: 'system')
if not check.found()
  subdir_done()
endif

test_include = [public_include, private_include, include_directories('.')]
test_support = static_library(
  'test-support',
  run_command(list_sources, 'support/*.c', check: true).stdout().split(),
  include_directories: test_include,
  dependencies: [check, library_dependencies],
)

# The host tests share a list of all operations, and hooks that the linker puts into the library.
host_support = declare_dependency(
  link_whole: static_library(
    'host-support',
    files('host/digest.c', 'host/folder.c', 'host/hooks.c', 'host/operations.c', 'host/scene.c'),
    include_directories: test_include,
    dependencies: [check, library_dependencies],
  ),
  link_args: [
    '-Wl,--wrap=memory_allocate,--wrap=memory_free',
    '-Wl,--wrap=job_begin,--wrap=job_poll,--wrap=clock_gettime',
  ],
)

foreach source : run_command(list_sources, '*/test_*.c', check: true).stdout().split()
  name = source.replace('/test_', '-').replace('.c', '')
  program = executable(
    name,
    source,
    include_directories: test_include,
    link_with: [test_support, internal_library],
    dependencies: [check, library_dependencies, name.startswith('host-') ? host_support : []],
  )
  # Threads garble the line counters, so theirs are kept out of the coverage.
  racy = name == 'host-threads'
  test(name, program, timeout: 300, env: racy ? {'GCOV_PREFIX': meson.current_build_dir()} : {})
endforeach
