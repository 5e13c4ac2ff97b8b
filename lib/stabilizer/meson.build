sources += files(
  'changed_market.c', 'costs.c', 'evidence.c', 'explain.c', 'kept/admission.c', 'kept/conflicts.c',
  'kept/m_edge.c', 'kept/m_vertex.c', 'kept/m_vertex_as_printed.c', 'kept/price_system.c',
  'kept/subsidy.c', 'kept/walk_hitting.c', 'market/barrier.c', 'market/bounds.c',
  'market/branching.c', 'market/certification.c', 'market/construction.c',
  'market/deficiency_bound.c', 'market/fallback.c', 'market/incumbent.c', 'market/kept_start.c',
  'market/local_search.c', 'market/moves.c', 'market/neighbourhood.c', 'market/region.c',
  'market/region_clause.c', 'market/region_flow.c', 'market/remainder.c', 'market/search.c',
  'remedy.c', 'solve.c', 'stabilizer.c', 'verify.c', 'verify_bound.c', 'verify_region.c',
)
