sources += files(
  'kernel.c', 'vertex_cover.c',
)
