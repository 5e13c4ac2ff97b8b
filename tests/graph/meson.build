test_sources += [
  'graph/test_graph.c', 'graph/test_igraph.c', 'graph/test_weights.c',
]
