packages:
  - apps/*
  - packages/*
  - tooling/testing

# An optional peer, such as the GPL-licensed GLPK backend, is installed only by those who ask for it.
autoInstallPeers: false
# BullMQ works without this native add-on.
ignoredBuiltDependencies:
  - msgpackr-extract
# .npmrc silences npm alone.
loglevel: info
updateNotifier: false
