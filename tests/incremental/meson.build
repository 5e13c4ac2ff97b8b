test_sources += [
  'incremental/test_optimum.c',
]
test_sources += ['incremental/test_live.c', 'incremental/test_margins.c']
