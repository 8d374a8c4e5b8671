import { nativeBackend } from "@farfield/backend-native";
import { wasmBackend } from "@farfield/backend-wasm";
import { type Backend, FarfieldError, run, type Work, type Workspace } from "@farfield/core";

function tryNative(instructionSet: "portable" | "avx2" | "avx512"): Backend[] {
  try {
    return [nativeBackend({ instructionSet })];
  } catch (error) {
    if (error instanceof FarfieldError && error.code === "BACKEND_UNAVAILABLE") return [];
    throw error;
  }
}

/** A backend for each instruction set that this machine runs, by its name. WebAssembly is always there. */
export const everyBackend: readonly (readonly [string, Backend])[] = [
  wasmBackend(),
  ...(["portable", "avx2", "avx512"] as const).flatMap(tryNative),
].map((backend) => [backend.machine.name, backend]);

/** False on a machine without a C compiler, where tests of native code are reported as skipped. */
export const hasNative: boolean = everyBackend.length > 1;

/** Runs work in a workspace of its own, on two threads. */
export async function inWorkspace<Result>(
  backend: Backend,
  work: (workspace: Workspace) => Work<Result>,
): Promise<Result> {
  const workspace = backend.open(2);
  try {
    return await run(work(workspace));
  } finally {
    workspace.dispose();
  }
}
