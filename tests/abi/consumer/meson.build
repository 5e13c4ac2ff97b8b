project('consumer', 'c')

capstab = dependency('capstab', fallback: 'capstab', default_options: ['default_library=static'])
executable('consumer', 'main.c', dependencies: capstab)
