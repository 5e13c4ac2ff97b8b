test_sources += [
  'base/test_containers.c', 'base/test_job.c', 'base/test_numbers.c',
  'base/test_parallel.c', 'base/test_pool.c',
]
