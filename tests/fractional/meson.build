test_sources += [
  'fractional/test_fractional.c',
]
