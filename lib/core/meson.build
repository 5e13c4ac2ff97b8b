sources += files(
  'blocking_coalition.c', 'bondareva_shapley.c', 'column_generation.c', 'columns.c', 'emptiness.c',
  'membership.c', 'verify.c',
)
