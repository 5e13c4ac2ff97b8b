sources += files(
  'balance.c', 'division.c', 'outcome.c', 'verify.c',
)
