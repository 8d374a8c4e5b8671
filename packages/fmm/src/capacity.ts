import { type Backend, FarfieldError } from "@farfield/core";

/** Refuses a job of too many bytes before it allocates. */
export function checkCapacity({ name, capacity }: Backend, job: string, bytes: number, remedy: string): void {
  if (bytes <= capacity) return;
  const [needed, available] = [bytes, capacity].map((count) => `${(count / 1e9).toPrecision(3)} GB`);
  throw new FarfieldError(
    "LIMIT_EXCEEDED",
    `${job} need about ${needed}, and the backend "${name}" has ${available}; ${remedy}.`,
  );
}
