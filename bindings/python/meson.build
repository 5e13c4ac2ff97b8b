python = import('python').find_installation(pure: false)

python.install_sources(
  # tools/generate writes from here.
  'capstab/__init__.py',
  'capstab/_abi.py',
  'capstab/_arrays.py',
  'capstab/_assignment.py',
  'capstab/_auxiliary.py',
  'capstab/_call.py',
  'capstab/_core.py',
  'capstab/_drawing.py',
  'capstab/_errors.py',
  'capstab/_frames.py',
  'capstab/_graph.py',
  'capstab/_library.py',
  'capstab/_live.py',
  'capstab/_margins.py',
  'capstab/_matching.py',
  'capstab/_matrices.py',
  'capstab/_mids.py',
  'capstab/_numbers.py',
  'capstab/_outcome.py',
  'capstab/_proof.py',
  'capstab/_read.py',
  'capstab/_remedy.py',
  'capstab/_result.py',
  'capstab/_sources.py',
  'capstab/_stability.py',
  'capstab/_stabilizer.py',
  'capstab/_stored.py',
  'capstab/_tables.py',
  'capstab/_walk.py',
  'capstab/_write.py',
  'capstab/compat.py',
  'capstab/networkx_backend.py',
  # tools/generate stops here.
  'capstab/py.typed',
  subdir: 'capstab',
)

# One plain file under its soname, since a wheel cannot hold the usual symbolic links.
custom_target(
  input: capstab_library,
  output: host_machine.system() == 'darwin' ? 'libcapstab.1.dylib' : 'libcapstab.so.1',
  command: ['cp', '@INPUT@', '@OUTPUT@'],
  install: true,
  install_dir: python.get_install_dir() / 'capstab',
)
