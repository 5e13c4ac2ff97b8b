test_sources += [
  'mids/test_correspondence.c', 'mids/test_gadgets.c', 'mids/test_solve.c',
]
