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

# Its binary comes as a package of its own.
ignoredBuiltDependencies:
  - esbuild
