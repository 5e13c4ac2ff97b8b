add_languages('cpp', native: false)

# LEMON is all templates, so the peers are as well optimised as these files.
peer_options = ['cpp_std=c++17', 'optimization=3']
lemon = cc.find_library('lemon')
lemon_peers = static_library('lemon-peers', 'lemon.cpp', override_options: peer_options)

executable(
  'peer',
  'peer.cpp',
  link_with: lemon_peers,
  dependencies: [lemon, igraph],
  override_options: peer_options,
)
executable(
  'tiny',
  'tiny.cpp',
  link_with: lemon_peers,
  dependencies: [lemon, capstab_dep],
  override_options: peer_options,
)
executable('live', 'live.c', dependencies: capstab_dep)
