test_sources += [
  'cover/test_vertex_cover.c',
]
