sources += files(
  'coalition.c', 'column_generation.c', 'core.c', 'membership.c', 'packing.c', 'roster.c',
  'verify.c',
)
