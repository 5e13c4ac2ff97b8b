sources += files(
  'branch_and_bound.c', 'formula.c', 'greedy.c', 'hitting_set.c', 'kernel.c', 'lagrangian.c',
  'reductions.c', 'vertex_cover.c',
)
