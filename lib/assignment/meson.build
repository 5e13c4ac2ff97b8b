sources += files(
  'assignment.c', 'bare_graph.c', 'barrier.c', 'exchange.c', 'fixed_point.c', 'lagrange.c',
  'lift.c', 'matrix.c', 'matrix_sift.c', 'pairs.c', 'reason.c', 'reduction.c', 'remainder.c',
  'rules.c', 'solve.c', 'verify.c', 'verify_barrier.c', 'wide_flow.c', 'wide_forest.c',
  'wide_matching.c',
)
