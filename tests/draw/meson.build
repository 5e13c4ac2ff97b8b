test_sources += [
  'draw/test_drawing.c',
]
