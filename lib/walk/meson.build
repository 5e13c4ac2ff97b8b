sources += files(
  'augmentation.c', 'bounded_search.c', 'splice.c', 'structure.c', 'untangle.c', 'walk.c',
)
