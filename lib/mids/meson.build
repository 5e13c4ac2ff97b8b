sources += files(
  'claim.c', 'reduction.c', 'solve.c', 'verify.c',
)
