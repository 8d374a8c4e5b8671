packages:
  - packages/fmm
  - packages/cli
  - packages/foundation/*
  - packages/kernels/*
  - packages/translations/*
  - packages/backends/*
  - packages/solvers/*
  - packages/applications/*
  - packages/tools/*
  - examples/*

# Their binaries come with the packages.
ignoredBuiltDependencies:
  - esbuild
  - webgpu
