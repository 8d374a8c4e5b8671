// Every conversation starts with a vote. A rank that has failed, or is exiting, answers the next vote with that, so no
// rank ever waits for a message that will not come.
import { type ErrorCode, FarfieldError } from "@farfield/core";
import type { Wire } from "./binding.js";

/** Steps of communication. It yields to wait for all that it has started, and must not throw. */
export type Talk<Result = void> = Generator<undefined, Result, void>;

/** What a rank wants: to take the step of this name, to report its failure, or to exit. */
export type Ballot = { readonly step: string } | { readonly failure: unknown } | "exit";

/** The errors that all ranks know of. */
const shared = new WeakSet<object>();

export const isShared = (error: unknown): boolean => error instanceof FarfieldError && shared.has(error);

export function sharedError(code: ErrorCode, message: string, options?: ErrorOptions): FarfieldError {
  const error = new FarfieldError(code, message, options);
  shared.add(error);
  return error;
}

/** FNV-1a. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

/** Gives all ranks the text of one. */
export function* spreadText(wire: Wire, text: string, from: number): Talk<string> {
  const own = wire.rank === from ? new TextEncoder().encode(text) : [];
  const length = Float64Array.of(own.length);
  wire.reduce(length, "max");
  yield;
  const bytes = new Float64Array(length[0]);
  bytes.set(own);
  wire.reduce(bytes, "max");
  yield;
  return new TextDecoder().decode(Uint8Array.from(bytes));
}

function describe(failure: unknown): string {
  const { code, message } = failure instanceof FarfieldError ? failure : { code: "RANK_FAILED", message: undefined };
  return JSON.stringify([code, message ?? (failure instanceof Error ? failure.message : String(failure))]);
}

/** Returns nothing if all ranks want the same, and otherwise the error that all of them get. */
export function* vote(wire: Wire, ballot: Ballot): Talk<FarfieldError | undefined> {
  const [isExit, isFailure] = [ballot === "exit", ballot !== "exit" && "failure" in ballot];
  const text = ballot === "exit" ? "" : "step" in ballot ? ballot.step : describe(ballot.failure);
  const rankIf = (condition: boolean) => (condition ? wire.rank : Infinity);
  const tally = Float64Array.of(rankIf(isFailure), rankIf(isExit), hashOf(text), -hashOf(text));
  wire.reduce(tally, "min");
  yield;
  const [failed, exited, least, negatedMost] = tally;
  const isUnanimous = least === -negatedMost;
  if (failed < Infinity) {
    const [code, message]: [ErrorCode, string] = JSON.parse(yield* spreadText(wire, text, failed));
    const own = ballot !== "exit" && "failure" in ballot ? { cause: ballot.failure } : undefined;
    return sharedError(code, isUnanimous ? message : `On rank ${failed}: ${message}`, own);
  }
  if (isUnanimous) return undefined;
  const remedy = "make the same calls in the same order on every rank";
  return exited < Infinity
    ? sharedError("RANK_FAILED", `Rank ${exited} has exited while others still need it; ${remedy}.`)
    : sharedError("OUT_OF_TURN", `The ranks are in different calls; ${remedy}.`);
}
