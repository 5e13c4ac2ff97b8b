test_sources += [
  'io/format/test_formats.c', 'io/market/test_market.c', 'io/source/test_limits.c',
  'io/table/test_edge_tables.c', 'io/table/test_other_tables.c', 'io/table/test_saved_forms.c',
  'io/format/test_matrix.c', 'io/source/test_archives.c', 'io/table/test_workbook.c',
  'io/market/test_tables.c', 'io/write/test_write.c', 'io/format/test_programs.c',
]
