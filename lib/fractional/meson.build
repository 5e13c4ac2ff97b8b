sources += files(
  'auction.c', 'bipartite.c', 'filter.c', 'flow.c', 'fractional.c', 'global_update.c', 'lp_engine.c',
  'lp_solve.c', 'lp_solve_binding.c', 'lp_solve_heap.c', 'network.c', 'odd_cycles.c', 'opening.c',
  'pricing.c', 'primal_dual.c', 'push_relabel.c', 'refinement.c', 'repair.c', 'scaling.c',
  'sieve.c', 'verify.c',
)
