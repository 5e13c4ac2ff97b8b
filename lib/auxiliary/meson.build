sources += files(
  'auxiliary.c', 'eta.c', 'find_structure.c', 'traceback.c',
)
