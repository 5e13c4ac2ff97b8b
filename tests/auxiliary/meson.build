test_sources += [
  'auxiliary/test_construction.c', 'auxiliary/test_tie_traceback.c',
]
