test_sources += [
  'mids/test_claim.c', 'mids/test_reduction.c', 'mids/test_solve.c',
]
