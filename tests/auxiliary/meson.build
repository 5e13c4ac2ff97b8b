test_sources += [
  'auxiliary/test_auxiliary.c', 'auxiliary/test_traceback.c',
]
