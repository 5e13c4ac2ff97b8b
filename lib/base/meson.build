sources += files(
  'decimal.c', 'diagnostic.c',
  'job.c', 'lock.c', 'memory.c', 'numbers.c', 'numbers_text.c', 'parallel.c', 'pool.c',
  'select.c', 'status.c',
)
