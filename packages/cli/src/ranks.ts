import type { MpiBackend } from "@farfield/backend-mpi";
import type { Backend } from "@farfield/core";
import { hush } from "./messages.js";

/** The backends that the command can name. */
export const backendNames = ["auto", "wasm", "native", "webgpu"] as const;

async function localBackend(name: (typeof backendNames)[number]): Promise<Backend> {
  if (name === "wasm") return (await import("@farfield/backend-wasm")).wasmBackend();
  const backend = (await import("@farfield/backend-native")).nativeBackend();
  return name === "webgpu" ? (await import("@farfield/backend-webgpu")).webgpuBackend({ backend }) : backend;
}

/** Joins the MPI job of this process. From then on only rank 0 speaks. */
export async function joinRanks(name: (typeof backendNames)[number]): Promise<MpiBackend> {
  const { mpiBackend } = await import("@farfield/backend-mpi");
  const ranks = mpiBackend();
  if (ranks.rank > 0) hush();
  // One machine may lack a graphics card that the others have.
  return mpiBackend({ backend: await ranks.together(() => localBackend(name)) });
}
