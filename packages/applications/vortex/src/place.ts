import { FarfieldError, type Work } from "@farfield/core";
import { expect, isObject, onBackend, readPlace } from "@farfield/fmm/internal";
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
    if (bytes <= backend.capacity) return work({ backend, threads: options.threads });
    const [needed, available] = [bytes, backend.capacity].map((count) => `${(count / 1e9).toPrecision(3)} GB`);
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `${what} need about ${needed}, and the backend "${backend.name}" has ${available}; use fewer.`,
    );
  });
