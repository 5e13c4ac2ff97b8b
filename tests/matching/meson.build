test_sources += [
  'matching/test_matching.c', 'matching/test_shapes.c', 'matching/test_stability.c',
]
