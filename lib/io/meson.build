library_dependencies += [
  dependency('libxml-2.0', include_type: 'system'),
  dependency('yajl', version: '>= 2', include_type: 'system'),
  dependency('minizip', include_type: 'system'),
  dependency('liblzma'),
  dependency('libzstd'),
  cc.find_library('bz2'),
]

# Each folder uses only those before it.
sources += files(
  'source/compression.c', 'source/currency.c', 'source/encoding.c', 'source/escapes.c',
  'source/json.c', 'source/names.c', 'source/number.c', 'source/options.c', 'source/sides.c',
  'source/source.c', 'source/text.c', 'source/xml.c', 'source/zip.c',

  'table/cell_styles.c', 'table/headings.c', 'table/layout_amounts.c',
  'table/layout_columns.c', 'table/layout_counts.c', 'table/layout_delimiter.c',
  'table/layout_header.c', 'table/layout_keys.c', 'table/layout_matrix.c', 'table/matrix_verdict.c', 'table/rows.c',
  'table/sheet.c', 'table/table.c', 'table/table_numbers.c', 'table/workbook.c',

  'format/counted.c', 'format/detect.c', 'format/edge_list.c', 'format/edge_table.c',
  'format/gexf.c', 'format/gml.c', 'format/graphml.c', 'format/matrix.c', 'format/matrix_labels.c',
  'format/node_link.c', 'format/pajek.c', 'format/pajek_project.c', 'format/property_graph.c',
  'format/property_roles.c', 'format/python_dictionary.c', 'format/weight_list.c',

  'market/build.c', 'market/lookalike.c', 'market/market.c', 'market/merge.c', 'market/read.c',
  'market/read_capacities.c', 'market/read_edits.c', 'market/read_tables.c', 'market/sheets.c',
  'market/table_entries.c',

  'write/csv.c', 'write/graphml.c', 'write/output.c', 'write/permissions.c',
)
