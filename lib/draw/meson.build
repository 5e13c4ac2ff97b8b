sources += files(
  'drawing.c', 'focus.c', 'label.c',
)
