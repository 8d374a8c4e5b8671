import type { Work } from "@farfield/core";
import { checkCapacity, onBackend, type Place, type PlaceOptions, readProcessorPlace } from "@farfield/fmm/internal";

export type { PlaceOptions };

export const readOwnPlace = (options: Readonly<Record<string, unknown>>): PlaceOptions =>
  readProcessorPlace(options, "vortex methods run");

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
