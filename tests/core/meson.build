test_sources += [
  'core/test_core.c',
]
