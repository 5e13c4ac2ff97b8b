test_sources += [
  'stability/test_prices.c', 'stability/test_verify.c',
]
