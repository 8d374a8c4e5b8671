import type { MpiBackend } from "@farfield/backend-mpi";
import { hush } from "./messages.js";

/** The backends that the command can name. */
export const backendNames = ["auto", "wasm", "native"] as const;

/** Joins the MPI job of this process. From then on only rank 0 speaks. */
export async function joinRanks(name: (typeof backendNames)[number]): Promise<MpiBackend> {
  const { mpiBackend } = await import("@farfield/backend-mpi");
  const backend = name === "wasm" ? (await import("@farfield/backend-wasm")).wasmBackend() : undefined;
  const ranks = mpiBackend({ backend });
  if (ranks.rank > 0) hush();
  return ranks;
}
