import { laplace2d, laplace3d } from "@farfield/fmm";

/** The kernels that `--kernel` offers. Their own inputs and outputs decide which columns are read and written. */
export const KERNELS = { laplace3d, laplace2d };

export type KernelName = keyof typeof KERNELS;
