sources += files(
  'kept/admission.c', 'kept/conflicts.c', 'kept/m_vertex.c', 'kept/paper.c', 'market/branching.c',
  'market/compass.c', 'market/cutting.c', 'market/greedy.c', 'market/pieces.c', 'market/removal.c',
  'market/trial.c', 'stabilizer.c', 'verify.c',
)
