sources += files('edge_list.c', 'journal.c', 'optimum.c')
sources += files(
  'forest_copy.c', 'forest_journal.c', 'layout.c', 'live.c', 'live_answers.c', 'live_edits.c',
  'locality.c', 'margins.c', 'maximum.c', 'rescale.c', 'rows.c', 'unit_losses.c',
)
