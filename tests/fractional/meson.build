test_sources += [
  'fractional/test_families.c', 'fractional/test_fractional.c',
]
