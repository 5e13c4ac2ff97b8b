test_sources += [
  'walk/test_augmentation.c', 'walk/test_bounded_search.c', 'walk/test_flower_bicycle.c',
  'walk/test_verify.c',
]
