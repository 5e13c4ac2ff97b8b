sources += files(
  'correspondence.c', 'gadgets.c', 'solve.c', 'verify.c',
)
