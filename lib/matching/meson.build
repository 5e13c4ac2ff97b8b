sources += files(
  'augment.c', 'blossom.c', 'deficiency.c', 'dual.c', 'events.c', 'forest.c', 'integral.c',
  'matching.c', 'search.c', 'stability.c', 'verify.c', 'verify_stability.c',
)
