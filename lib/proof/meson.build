sources += files(
  'assignment.c', 'audit.c', 'blossoms.c', 'core.c', 'fingerprint.c', 'fractional.c', 'matching.c',
  'obstructions.c', 'outcome.c', 'question.c', 'reader.c', 'reader_numbers.c', 'remedy.c',
  'rules.c', 'stabilizer.c', 'stabilizer_audit.c', 'writer.c',
)
