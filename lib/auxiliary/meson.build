sources += files(
  'augmenting_structure.c', 'construction.c', 'eta.c', 'tie_traceback.c',
)
