test_sources += [
  'stabilizer/kept/test_admission.c', 'stabilizer/kept/test_m_vertex.c',
  'stabilizer/kept/test_paper.c', 'stabilizer/market/test_removal.c', 'stabilizer/test_result.c',
]
