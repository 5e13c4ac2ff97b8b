test_sources += [
  'io/format/test_formats.c', 'io/market/test_market.c', 'io/source/test_limits.c',
  'io/table/test_edge_tables.c', 'io/table/test_other_tables.c', 'io/table/test_saved_forms.c',
  'io/market/test_tables.c', 'io/write/test_write.c',
]
