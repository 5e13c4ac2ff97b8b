test_sources += [
  'stabilizer/kept/test_admission.c', 'stabilizer/kept/test_m_vertex.c',
  'stabilizer/kept/test_m_vertex_as_printed.c', 'stabilizer/kept/test_remedies.c',
  'stabilizer/market/test_remainder.c', 'stabilizer/market/test_removal.c',
  'stabilizer/market/test_search.c',
  'stabilizer/test_certificate.c', 'stabilizer/test_result.c',
]
