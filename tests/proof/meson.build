test_sources += [
  'proof/test_round_trip.c',
]
