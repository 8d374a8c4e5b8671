import type { Whole } from "@farfield/core";
import type { Channel } from "../channel.js";
import { asBatch, reduce } from "../collectives.js";

export const wholeOf = (channel: Channel, sourceCounts: ArrayLike<number>, targetCounts: ArrayLike<number>): Whole => ({
  sourceCounts,
  targetCounts,
  addUp: (values) =>
    asBatch(function* () {
      values.set(yield* reduce(channel, values, "sum"));
    }),
});
