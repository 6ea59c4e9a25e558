packages:
  - packages/*
  - examples/*
  - test
  - test/bench
  - test/newest
  - test/nodes
  - test/runners/*

confirmModulesPurge: false
# The drivers are optional peers of the root package, and stay out of its own install.
autoInstallPeers: false

# Only smartmongo's wire-compatible server is used. These three download a MongoDB binary or need one.
overrides:
  "@push.rocks/smartmongo>@push.rocks/mongodump": "-"
  "@push.rocks/smartmongo>@push.rocks/smartdata": "-"
  "@push.rocks/smartmongo>mongodb-memory-server": "-"
