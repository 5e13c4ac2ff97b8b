test_sources += [
  'assignment/test_solve.c', 'assignment/test_pairs.c', 'assignment/test_verify.c',
]
