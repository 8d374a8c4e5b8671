import fc from "fast-check";
import { expect, test } from "vitest";
import { CAPACITY, Heap } from "../dist/heap.js";

test("blocks start as zeros, never overlap, and leave one gap when all are freed", () => {
  const heap = new Heap();
  const steps = fc.array(fc.record({ lines: fc.integer({ min: 1, max: 3000 }), free: fc.option(fc.nat()) }), {
    maxLength: 40,
  });
  const property = fc.property(steps, (list) => {
    const live = [];
    const release = ({ block, values, mark }) => {
      expect(values.every((value) => value === mark)).toBe(true);
      block.free();
    };
    for (const [index, { lines, free }] of list.entries()) {
      const block = heap.allocate(64 * lines);
      const values = new Int32Array(block.buffer, block.byteOffset, 16 * lines);
      expect(values.every((value) => value === 0)).toBe(true);
      live.push({ block, values: values.fill(index + 1), mark: index + 1 });
      if (free !== null && free % 2) release(...live.splice(free % live.length, 1));
    }
    live.forEach(release);
    expect(heap.ranges.gaps).toEqual([{ start: 0, end: CAPACITY }]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("more than 4 GB is refused", () => {
  expect(() => new Heap().allocate(2 ** 32)).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
});
