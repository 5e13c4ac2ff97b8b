check = dependency('check', required: get_option('tests'), include_type: 'system')
if not check.found()
  subdir_done()
endif

test_include = [public_include, private_include, include_directories('.')]
test_support = static_library(
  'test-support',
  files(
    'support/exhaustive.c', 'support/main.c', 'support/sample.c', 'support/small_graphs.c',
    'support/walks.c',
  ),
  include_directories: test_include,
  dependencies: [check, library_dependencies],
)

fs = import('fs')
test_sources = []
foreach folder : layers + (cc.has_link_argument('-Wl,--wrap=rename') ? ['host'] : [])
  if fs.is_dir(folder)
    subdir(folder)
  endif
endforeach

# FOLDER/test_TOPIC.c becomes the program FOLDER-TOPIC.
foreach source : test_sources
  name = fs.replace_suffix(source, '').replace('/test_', '/').replace('/', '-')
  program = executable(
    name,
    source,
    include_directories: test_include,
    link_with: [test_support, internal_library],
    dependencies: [check, library_dependencies, name.startswith('host-') ? host_support : []],
  )
  # Threads garble the line counters, so theirs are kept out of the coverage.
  racy = name == 'host-threads'
  test(name, program, timeout: 300, env: racy ? {'GCOV_PREFIX': meson.current_build_dir()} : {})
endforeach
