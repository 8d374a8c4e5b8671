// Compiled by types.test.ts, and never run.
import { createPlan, direct, evaluate, type Kernel, laplace3d } from "../dist/index.js";

const [kernel, sources, charges] = [laplace3d(), new Float64Array(3), [1]];

const plain = await evaluate({ kernel, sources, charges });
plain.potential satisfies Float64Array;
plain.info.estimatedError satisfies number;
// @ts-expect-error The gradient was not asked for.
plain.gradient;

const chosen = await direct({ kernel, sources, charges, outputs: ["gradient", "hessian"] });
chosen.hessian satisfies Float64Array;
// @ts-expect-error The potential was not asked for.
chosen.potential;
// @ts-expect-error The kernel has no such output.
await evaluate({ kernel, sources, charges, outputs: ["velocity"] });
// @ts-expect-error The kernel has no such input.
await evaluate({ kernel, sources, forces: charges });

// A kernel whose names are known only at run time takes any.
const unknown: Kernel = kernel;
(await evaluate({ kernel: unknown, sources, charges, tolerance: 1e-3 })).potential satisfies Float64Array;

const byDefault = await createPlan({ kernel, sources });
(await byDefault.apply({ charges })).potential satisfies Float64Array;
const ofDipoles = await createPlan({ kernel, sources, inputs: ["dipoles"], outputs: ["gradient"] });
(await ofDipoles.apply({ dipoles: sources })).gradient satisfies Float64Array;
(await ofDipoles.applyAdjoint({ gradient: sources })).dipoles satisfies Float64Array;
// @ts-expect-error This plan takes dipoles.
await ofDipoles.apply({ charges });
