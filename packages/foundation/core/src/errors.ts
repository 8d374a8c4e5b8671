/**
 * Why a call failed. Codes are stable; messages may be reworded.
 *
 * - `INVALID_ARGUMENT`: an argument is missing, unknown, of the wrong type or out of range.
 * - `NOT_FINITE`: an array holds NaN, an infinity or something that is no number.
 * - `LENGTH_MISMATCH`: an array's length does not fit the number of points.
 * - `UNSUPPORTED`: the arguments are each valid, but do not work together.
 * - `LIMIT_EXCEEDED`: the job needs more points or memory than the limits allow.
 * - `OVERFLOW`: a result is too large for double precision.
 * - `PLAN_DISPOSED`: a plan or a system of charges was used after `dispose`.
 * - `OUT_OF_TURN`: a call came in the wrong order, such as `accept` without a proposal.
 * - `ABORTED`: the caller's signal stopped the job.
 * - `WORKER_DIED`: a worker thread ended in the middle of the job.
 * - `RANK_FAILED`: one process of an MPI job has exited, or failed with an error that is not Farfield's.
 * - `DEVICE_LOST`: the graphics card stopped serving the job.
 * - `BACKEND_UNAVAILABLE`: the backend that was asked for cannot run here.
 * - `NOT_CONVERGED`: an iterative solver did not reach its tolerance.
 * - `BAD_FILE`: a file's content cannot be understood.
 * - `BAD_MESH`: a mesh has a defect that the job cannot bear, such as a hole in a surface that must be closed.
 * - `FILE_ACCESS`: a file cannot be read or written.
 */
export type ErrorCode =
  | "INVALID_ARGUMENT"
  | "NOT_FINITE"
  | "LENGTH_MISMATCH"
  | "UNSUPPORTED"
  | "LIMIT_EXCEEDED"
  | "OVERFLOW"
  | "PLAN_DISPOSED"
  | "OUT_OF_TURN"
  | "ABORTED"
  | "WORKER_DIED"
  | "RANK_FAILED"
  | "DEVICE_LOST"
  | "BACKEND_UNAVAILABLE"
  | "NOT_CONVERGED"
  | "BAD_FILE"
  | "BAD_MESH"
  | "FILE_ACCESS";

/** Every failure that Farfield reports. The message names the argument, its value and the remedy. */
export class FarfieldError extends Error {
  override readonly name = "FarfieldError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Any value as a message shows it: short, on one line, and with strings in quotes. */
export function quote(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  if (typeof value === "object" && value !== null) return "an object";
  return String(value);
}
