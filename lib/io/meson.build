sources += files(
  'format/counted.c', 'format/detect.c', 'format/edge_table.c', 'format/gml.c', 'format/graphml.c',
  'format/pajek.c', 'format/property_graph.c', 'format/survey_igraph.c', 'source/xml.c', 'format/edge_list.c',
  'market/lookalike.c', 'market/market.c', 'market/merge.c', 'market/read.c',
  'market/read_capacities.c', 'market/read_tables.c', 'market/table_entries.c',
  'format/weight_list.c', 'source/encoding.c',
  'source/escapes.c', 'source/compression.c', 'source/names.c', 'source/number.c', 'source/options.c',
  'source/source.c', 'source/text.c', 'table/headings.c', 'table/layout_columns.c',
  'table/layout_delimiter.c', 'table/layout_header.c', 'table/rows.c', 'table/table.c',
  'write/csv.c', 'write/graphml.c', 'write/output.c',
)
