test_sources += [
  'bargaining/test_outcome.c',
]
