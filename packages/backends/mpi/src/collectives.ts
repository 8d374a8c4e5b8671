// The ways in which all ranks talk at once.
import type { Batch, Reduction, Work } from "@farfield/core";
import type { Wire } from "./binding.js";
import type { Channel } from "./channel.js";
import { hashOf, sharedError, spreadText, type Talk } from "./vote.js";

function* reduction(wire: Wire, values: Float64Array, how: Reduction): Talk {
  wire.reduce(values, how);
  yield;
}

export function* reduce(channel: Channel, given: ArrayLike<number>, how: Reduction): Work<Float64Array> {
  const values = Float64Array.from(given);
  yield* channel.talk(`${how} ${values.length}`, () => reduction(channel.wire, values, how));
  return values;
}

/** Work that needs no threads, as one batch. */
export function asBatch(work: () => Work): Batch {
  return {
    cost: 0,
    runSync() {
      for (const step of work()) if (step && "runSync" in step) step.runSync();
    },
    async run(pace) {
      for (const step of work()) if (step && "run" in step) await step.run(pace);
    },
  };
}

/** Sends each rank its array, and fills the one from each. Both sides must know the lengths. */
export function* swapping(wire: Wire, outgoing: readonly Float64Array[], incoming: readonly Float64Array[]): Talk {
  // Each rank starts with its successor, so that not all turn to the same one first.
  const others = Array.from({ length: wire.size - 1 }, (_, step) => (wire.rank + 1 + step) % wire.size);
  for (const rank of others) wire.receive(incoming[rank], rank);
  for (const rank of others) wire.send(outgoing[rank], rank);
  incoming[wire.rank].set(outgoing[wire.rank]);
  yield;
}

/** Gives each rank its number, and returns the one from each. */
export function* transpose(channel: Channel, numbers: readonly number[]): Work<number[]> {
  let answers: Float64Array = new Float64Array(0);
  yield* channel.talk("transpose", function* () {
    answers = channel.wire.transpose(numbers);
    yield;
  });
  return [...answers];
}

/** An array cut into one of so many `width`s for each rank. */
export function piecesOf(values: Float64Array, counts: readonly number[], width = 1): Float64Array[] {
  let end = 0;
  return counts.map((count) => {
    end += count * width;
    return values.subarray(end - count * width, end);
  });
}

export const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + number, 0);

/** Sends each rank its list, and returns the list from each. These lie in a row in one buffer. */
export function* allToAll(channel: Channel, lists: readonly ArrayLike<number>[]): Work<Float64Array[]> {
  const outgoing = lists.map((list) => (list instanceof Float64Array ? list : Float64Array.from(list)));
  const counts = yield* transpose(
    channel,
    outgoing.map(({ length }) => length),
  );
  const incoming = piecesOf(new Float64Array(sumOf(counts)), counts);
  yield* channel.talk("lists", () => swapping(channel.wire, outgoing, incoming));
  return incoming;
}

/** Rank 0's text, on all ranks. */
export function* broadcast(channel: Channel, text: string): Work<string> {
  let first = "";
  yield* channel.talk("broadcast", function* () {
    first = yield* spreadText(channel.wire, text, 0);
  });
  return first;
}

export function* expectSame(channel: Channel, values: Readonly<Record<string, unknown>>): Work {
  const hashes = Object.values(values).map((value) => hashOf(JSON.stringify(value) ?? ""));
  const extremes = yield* reduce(channel, [...hashes, ...hashes.map((hash) => -hash)], "max");
  const name = Object.keys(values).find((_, index) => extremes[index] !== -extremes[hashes.length + index]);
  if (name !== undefined)
    throw sharedError("INVALID_ARGUMENT", `The ranks differ in ${name}; give all of them the same.`);
}
