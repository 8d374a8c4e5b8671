import { type ErrorCode, FarfieldError } from "@farfield/core";
import { note } from "./messages.js";

const EXIT_FAILED = 1;
export const EXIT_BAD_INPUT = 2;

const BAD_INPUT_CODES: readonly ErrorCode[] = [
  "INVALID_ARGUMENT",
  "NOT_FINITE",
  "LENGTH_MISMATCH",
  "UNSUPPORTED",
  "LIMIT_EXCEEDED",
  "BAD_FILE",
  "BAD_MESH",
  "FILE_ACCESS",
];

/** A failure that is not the fault of the arguments, such as a disk that fills up under the output. */
export class JobFailure extends Error {}

/** Tells the user what went wrong, and returns the exit status. Only a fault in Farfield itself shows a stack. */
export function reportFailure(error: unknown): number {
  if (error instanceof FarfieldError || error instanceof JobFailure) {
    note(`error: ${error.message}`);
    return error instanceof FarfieldError && BAD_INPUT_CODES.includes(error.code) ? EXIT_BAD_INPUT : EXIT_FAILED;
  }
  process.stderr.write(`error: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}\n`);
  return EXIT_FAILED;
}
