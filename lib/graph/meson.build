sources += files(
  'components.c', 'deals.c', 'derive.c', 'graph.c', 'igraph_convert.c', 'igraph_guard.c',
  'topology.c', 'units.c', 'weights.c',
)
