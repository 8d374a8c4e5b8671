import type { Work } from "@farfield/core";
import { checkCapacity, expect, isObject, onBackend, readPlace } from "@farfield/fmm/internal";
import type { Place } from "./element-sum.js";

export type PlaceOptions = ReturnType<typeof readPlace>;

/** Elements need double precision, and their trees run in one process. */
export function readOwnPlace(options: Readonly<Record<string, unknown>>): PlaceOptions {
  const { backend } = options;
  const isOther = backend === "webgpu" || (isObject(backend) && Boolean(backend.cluster || backend.hasDevice));
  expect(
    !isOther,
    "backend",
    backend,
    'vortex methods run on the processor of one process, so give "auto"',
    "UNSUPPORTED",
  );
  return readPlace(options);
}

/** Refuses a job of too many bytes before it allocates. */
export const atPlace = <Result>(
  options: PlaceOptions,
  { what, bytes }: { what: string; bytes: number },
  work: (place: Place) => Work<Result>,
): Work<Result> =>
  onBackend(options, ({ backend }) => {
    checkCapacity(backend, what, bytes, "use fewer");
    return work({ backend, threads: options.threads });
  });
