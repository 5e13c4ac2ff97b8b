sources += files(
  'auction.c', 'flow.c', 'fractional.c', 'lp_engine.c', 'lp_solve.c', 'lp_solve_binding.c',
  'lp_solve_heap.c', 'network.c', 'odd_cycles.c', 'push_relabel.c', 'repair.c', 'sieve.c',
  'verify.c',
)
