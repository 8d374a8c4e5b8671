// For jobs that need double precision and the whole of their tree.
import type { Backend } from "@farfield/core";
import { expect, isObject, type Options } from "./expect.js";
import { readPlace } from "./request.js";

/** Where sums run. */
export interface Place {
  readonly backend: Backend;
  readonly threads: number;
}

export type PlaceOptions = ReturnType<typeof readPlace>;

/** Refuses graphics cards and ranks. `subject` starts the reason, as in "vortex methods run". */
export function readProcessorPlace(options: Options, subject: string): PlaceOptions {
  const { backend } = options;
  const isOther = backend === "webgpu" || (isObject(backend) && Boolean(backend.cluster || backend.hasDevice));
  expect(!isOther, "backend", backend, `${subject} on the processor of one process, so give "auto"`, "UNSUPPORTED");
  return readPlace(options);
}
