sources += files(
  'augment.c', 'blossom.c', 'deficiency.c', 'events.c', 'forest.c', 'matching.c', 'mending.c',
  'proof.c', 'search.c', 'stability.c', 'verify.c',
)
