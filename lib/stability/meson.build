sources += files(
  'bellman_ford.c', 'prices.c', 'residual.c', 'verify.c',
)
