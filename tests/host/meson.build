# One file for each public header.
host_operations = files(
  'operations/assignment.c',
  'operations/auxiliary.c',
  'operations/context.c',
  'operations/core.c',
  'operations/drawing.c',
  'operations/fractional.c',
  'operations/graph.c',
  'operations/igraph.c',
  'operations/live.c',
  'operations/margins.c',
  'operations/market.c',
  'operations/workbook.c',
  'operations/matching.c',
  'operations/mids.c',
  'operations/numbers.c',
  'operations/options.c',
  'operations/outcome.c',
  'operations/proof.c',
  'operations/remedy.c',
  'operations/stability.c',
  'operations/stabilizer.c',
  'operations/structure.c',
  'operations/walk.c',
  'operations/write.c',
)

# The host tests share those operations, and hooks that the linker puts into the library.
host_support = declare_dependency(
  link_whole: static_library(
    'host-support',
    host_operations,
    files('digest.c', 'folder.c', 'hooks.c', 'operations.c', 'scene.c'),
    include_directories: test_include,
    dependencies: [check, library_dependencies],
  ),
  link_args: [
    '-Wl,--wrap=memory_allocate,--wrap=memory_free',
    '-Wl,--wrap=rename,--wrap=link,--wrap=pthread_create',
    '-Wl,--wrap=job_begin,--wrap=job_poll,--wrap=clock_gettime',
  ],
)

test_sources += [
  'host/test_cancel.c', 'host/test_igraph.c', 'host/test_locale.c', 'host/test_memory.c',
  'host/test_mismatch.c', 'host/test_null.c', 'host/test_stack.c', 'host/test_threads.c',
  'host/test_files.c', 'host/test_fork.c',
]
