import { FarfieldError } from "@farfield/core";
import { expect, test } from "vitest";
import { createChargeSystem } from "../dist/index.js";
import { plasma } from "./mirror.js";

const pair = { positions: [0, 0, 0, 1, 0, 0], charges: [1, -1] };
const to = [2, 0, 0];

async function expectRefusal(call, code, words) {
  const error = await (async () => call())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FarfieldError);
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(words)]);
}

test.each([
  [undefined, "INVALID_ARGUMENT", "options is undefined"],
  [{ charges: [] }, "INVALID_ARGUMENT", "positions is undefined"],
  [{ positions: [] }, "INVALID_ARGUMENT", "charges is undefined"],
  [{ ...pair, positions: [0, 0, 0, 1] }, "LENGTH_MISMATCH", "positions has length 4"],
  [{ ...pair, positions: [to, to] }, "NOT_FINITE", "one flat array"],
  [{ ...pair, charges: [1] }, "LENGTH_MISMATCH", "each of the 2 positions"],
  [{ ...pair, positions: [0, 0, 0, 1, Number.NaN, 0] }, "NOT_FINITE", "positions[4] is NaN"],
  [{ ...pair, charges: [1, "1"] }, "NOT_FINITE", 'charges[1] is "1"'],
  [{ ...pair, positions: [0, 0, 0, 1e300, 0, 0] }, "LIMIT_EXCEEDED", "positions[3] is 1e+300"],
  [{ positions: { length: 3 * 2 ** 28, 0: 0 }, charges: { length: 2 ** 28 }, backend: "wasm" }, "LIMIT_EXCEEDED", "MB"],
  [{ ...pair, charges: [1e200, 1e200] }, "OVERFLOW", "The energy"],
  [{ ...pair, tolerance: 0 }, "INVALID_ARGUMENT", "tolerance is 0"],
  [{ ...pair, order: 2 }, "INVALID_ARGUMENT", "order is 2"],
  [{ ...pair, backend: "gpu" }, "INVALID_ARGUMENT", 'backend is "gpu"'],
  [{ ...pair, boundary: {} }, "UNSUPPORTED", '"boundary"'],
  [{ ...pair, signal: AbortSignal.abort() }, "ABORTED", "signal"],
])("the options %j are refused", (options, code, words) =>
  expectRefusal(() => createChargeSystem(options), code, words),
);

test.each([
  ["propose", [{ index: 0, to }], "INVALID_ARGUMENT", "changes is an object"],
  ["propose", [[null]], "INVALID_ARGUMENT", "changes[0] is null"],
  ["propose", [[{ index: 2, to }]], "INVALID_ARGUMENT", "changes[0].index is 2"],
  ["propose", [[{ index: 0.5, to }]], "INVALID_ARGUMENT", "changes[0].index is 0.5"],
  ["propose", [[{ index: "0", to }]], "INVALID_ARGUMENT", 'changes[0].index is "0"'],
  [
    "propose",
    [[{ index: 0, to }, { remove: 0 }]],
    "INVALID_ARGUMENT",
    "changes[1].remove is 0; name each charge only once",
  ],
  ["propose", [[{ index: 0 }]], "INVALID_ARGUMENT", "changes[0].to is undefined"],
  ["propose", [[{ index: 0, to: [1, 2] }]], "LENGTH_MISMATCH", "changes[0].to.length is 2"],
  ["propose", [[{ remove: 1 }, { index: 0, to: [1, Number.NaN, 0] }]], "NOT_FINITE", "changes[1].to[1] is NaN"],
  ["propose", [[{ index: 0, to, charge: 2 }]], "UNSUPPORTED", '"charge"'],
  ["propose", [[{ insert: to }]], "NOT_FINITE", "changes[0].charge is undefined"],
  ["propose", [[{ index: 1, to: [1e-320, 0, 0] }]], "OVERFLOW", "The energy after"],
  ["propose", [[to, [3, 0, 0]].map((insert) => ({ insert, charge: 1e200 }))], "OVERFLOW", "The energy after"],
  ["accept", [], "OUT_OF_TURN", "no open proposal"],
  ["reject", [], "OUT_OF_TURN", "no open proposal"],
  ["insert", [to, Infinity], "NOT_FINITE", "charge is Infinity"],
  ["remove", [-1], "INVALID_ARGUMENT", "index is -1"],
  ["gradient", [2], "INVALID_ARGUMENT", "index is 2"],
  ["indexAt", [2], "INVALID_ARGUMENT", "rank is 2"],
])("%s(...%j) is refused, and changes nothing", async (method, values, code, words) => {
  const system = await createChargeSystem(pair);
  await expectRefusal(() => system[method](...values), code, words);
  expect([system.count, system.position(0), system.position(1)]).toEqual([2, [0, 0, 0], [1, 0, 0]]);
  expect(4 * Math.PI * system.energy).toBeCloseTo(-1, 14);
  expect(4 * Math.PI * system.propose([{ index: 1, to }])).toBeCloseTo(0.5, 14);
});

test("an open proposal has to be settled first, and outlasts a refusal and a recomputation", async () => {
  const system = await createChargeSystem(pair);
  system.propose([{ index: 1, to }]);
  for (const call of [() => system.propose([]), () => system.insert(to, 1), () => system.remove(0)])
    await expectRefusal(call, "OUT_OF_TURN", "accept or reject first");
  expect(4 * Math.PI * system.recompute()).toBeCloseTo(-1, 14);
  system.accept();
  expect(4 * Math.PI * system.energy).toBeCloseTo(-0.5, 14);
});

test("a removed index, a gradient that overflows and a disposed system are refused", async () => {
  const system = await createChargeSystem({ positions: [0, 0, 0, 1e-200, 0, 0], charges: [1, 1] });
  await expectRefusal(() => system.gradient(0), "OVERFLOW", "The gradient at charge 0");
  system.remove(0);
  await expectRefusal(() => system.position(0), "INVALID_ARGUMENT", "index is 0");
  system.dispose();
  system.dispose();
  for (const call of [() => system.energy, () => system.propose([]), () => system.recompute(), () => system.charge(1)])
    await expectRefusal(call, "PLAN_DISPOSED", "disposed");
});

test("the set-up reports rising progress up to 1, and stops at a signal", async () => {
  const fractions = [];
  await plasma(2000, { onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);

  const controller = new AbortController();
  const stages = new Set();
  const onProgress = ({ stage, fraction }) => {
    stages.add(stage);
    if (fraction > 0) controller.abort();
  };
  await expectRefusal(() => plasma(100_000, { signal: controller.signal, onProgress }), "ABORTED", "signal");
  expect([...stages]).toEqual(["tree"]);
});
