test_sources += [
  'host/test_cancel.c', 'host/test_igraph.c', 'host/test_locale.c', 'host/test_memory.c',
  'host/test_mismatch.c', 'host/test_null.c', 'host/test_stack.c', 'host/test_threads.c',
]
