import fc from "fast-check";
import { expect, test } from "vitest";
import { findCompiler } from "../dist/compiler.js";
import { allocate, trim } from "../dist/memory.js";

test.runIf(findCompiler())("blocks start as zeros and keep their contents while others are freed and trimmed", () => {
  const kilobytes = fc.oneof(fc.integer({ min: 1, max: 9000 }), fc.constantFrom(20_000, 150_000));
  const steps = fc.array(fc.record({ kilobytes, free: fc.option(fc.nat()), trims: fc.boolean() }), { maxLength: 12 });
  // One integer in each megabyte, and the last.
  const marked = ({ length }) => [...Array.from({ length: length >> 18 }, (_, index) => index << 18), length - 1];
  const property = fc.property(steps, (list) => {
    const live = [];
    const release = ({ block, values, mark }) => {
      expect(marked(values).filter((place) => values[place] !== mark)).toEqual([]);
      block.free();
    };
    for (const [index, { kilobytes, free, trims }] of list.entries()) {
      const block = allocate(1024 * kilobytes);
      const values = new Int32Array(block.buffer, block.byteOffset, 256 * kilobytes);
      expect(marked(values).filter((place) => values[place] !== 0)).toEqual([]);
      live.push({ block, values: values.fill(index + 1), mark: index + 1 });
      if (free !== null) release(...live.splice(free % live.length, 1));
      if (trims) trim();
    }
    live.forEach(release);
  });
  fc.assert(property, { seed: 1, numRuns: 12 });
});
