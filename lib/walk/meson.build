sources += files(
  'augmentation.c', 'bounded_search.c', 'even_cycles.c', 'flower_bicycle.c', 'splice.c', 'verify.c',
  'walk.c',
)
