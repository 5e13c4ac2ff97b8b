foreach what, file : {
  'man': [get_option('mandir') / 'man1', 'capstab.1'],
  'bash': [get_option('datadir') / 'bash-completion/completions', 'capstab'],
  'zsh': [get_option('datadir') / 'zsh/site-functions', '_capstab'],
}
  custom_target(
    'generate-' + what,
    output: file[1],
    command: [capstab_program, '--generate', what],
    capture: true,
    install: true,
    install_dir: file[0],
    install_tag: what == 'man' ? 'man' : 'runtime',
  )
endforeach
