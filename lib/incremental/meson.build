sources += files('edge_list.c', 'journal.c', 'optimum.c')
