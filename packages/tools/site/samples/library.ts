// What a fragment in the docs may use without importing it.
export { mpiBackend } from "@farfield/backend-mpi";
export { createPlan, defineKernel, evaluate, laplace3d, TOO_NEAR, tune } from "@farfield/fmm";
export { createChargeSystem } from "@farfield/monte-carlo";
export { dotProducts, planOperator } from "@farfield/solver-krylov";
