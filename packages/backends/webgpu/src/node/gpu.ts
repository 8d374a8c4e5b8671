import { unavailable } from "../unavailable.js";

export const DRIVER_ADVICE = "install your graphics card's driver (on Debian, with libvulkan1)";

/** Dawn, the implementation behind the package, lives only as long as this object does. */
let dawn: GPU | undefined;

/** The runtime's own WebGPU, or else that of the optional package. */
export async function findGpu(): Promise<GPU> {
  if (globalThis.navigator?.gpu) return navigator.gpu;
  // With a name that is no literal, neither a bundler nor the type checker needs the package.
  const name = "webgpu";
  const { create }: { create(options: string[]): GPU } = await import(name).catch((cause) => {
    const isMissing = cause?.code === "ERR_MODULE_NOT_FOUND";
    const problem = isMissing ? "is not installed" : `does not load (${String(cause?.message).split("\n")[0]})`;
    throw unavailable(`the package "webgpu" ${problem}; run npm install webgpu`, cause);
  });
  dawn ??= create([]);
  return dawn;
}
