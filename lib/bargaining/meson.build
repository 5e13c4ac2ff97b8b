sources += files(
  'balance.c', 'division.c', 'outcome.c', 'parametric_paths.c', 'verify.c',
)
