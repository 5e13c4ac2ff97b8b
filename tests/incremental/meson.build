test_sources += [
  'incremental/test_optimum.c',
]
