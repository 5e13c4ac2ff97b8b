test_sources += [
  'cover/test_hitting_set.c', 'cover/test_vertex_cover.c',
]
