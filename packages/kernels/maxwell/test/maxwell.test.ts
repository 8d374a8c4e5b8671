import {
  exactSum,
  largestError,
  maxwell3dReference,
  onePair,
  relativeError,
  slopesAt,
  smallProblem,
} from "@farfield/testing";
import { everyBackend, generatedSum, sumThroughFields } from "@farfield/testing/backends";
import { expect, test } from "vitest";
import { maxwell3d } from "../dist/index.js";

const both = (wavenumber) => [maxwell3d({ wavenumber }), maxwell3dReference({ wavenumber })];

test.each([
  ["electricCurrents", ["field", "curl", "divergence"]],
  ["magneticCurrents", ["field", "curl"]],
  ["charges", ["field", "curl", "divergence"]],
])("%s give %j in any unit of length", async (input, outputs) => {
  for (const scale of [1e-9, 1, 1e9]) {
    const [kernel, reference] = both({ re: 5 / scale, im: 0.5 / scale });
    const problem = { ...smallProblem(reference, [input], scale), outputs };
    expect(largestError(await generatedSum(kernel, problem), exactSum(reference, problem))).toBeLessThan(1e-14);
  }
});

test.each([-4, 0, 1e-7])("the charges' field and divergence keep their digits at k = %d", async (wavenumber) => {
  const [kernel, reference] = both(wavenumber);
  const problem = smallProblem(reference, ["charges"]);
  expect(largestError(await generatedSum(kernel, problem), exactSum(reference, problem))).toBeLessThan(1e-14);
});

test("the fastest backend agrees", async () => {
  const [kernel, reference] = both(5);
  const problem = { ...smallProblem(reference, ["electricCurrents"]), outputs: ["field"] };
  const result = await generatedSum(kernel, problem, everyBackend.at(-1)[1]);
  expect(largestError(result, exactSum(reference, problem))).toBeLessThan(1e-14);
});

test("its fields give the same values away from the origin", () => {
  const [kernel, reference] = both({ re: 2, im: 0.5 });
  const pair = onePair(reference);
  expect(largestError(sumThroughFields(kernel, pair), exactSum(reference, pair))).toBeLessThan(1e-13);
});

test("the curl and the divergence are the field's, and ∇×∇×E = ∇(∇·E) + k²E", async () => {
  const k = 2;
  const [kernel, reference] = both(k);
  const pair = onePair(reference);
  const { values, slopes } = await slopesAt(pair.targets, (targets) => generatedSum(kernel, { ...pair, targets }));
  const vector = (component) => [0, 1, 2].flatMap((i) => [0, 1].map((part) => component(i, part)));
  const curlOf = (name) =>
    vector((i, part) => {
      const [next, last] = [(i + 1) % 3, (i + 2) % 3];
      return slopes[next][name][2 * last + part] - slopes[last][name][2 * next + part];
    });
  const divergence = [0, 1].map((part) => slopes.reduce((sum, { field }, j) => sum + field[2 * j + part], 0));
  const rightSide = vector((i, part) => slopes[i].divergence[part] + k * k * values.field[2 * i + part]);
  expect(largestError(values, { curl: curlOf("field"), divergence })).toBeLessThan(1e-9);
  expect(relativeError(curlOf("curl"), rightSide)).toBeLessThan(1e-9);
});

test.each([
  [{ wavenumber: { re: 1, im: -1 } }, "it needs im ≥ 0"],
  [{ wavenumber: Number.NaN }, "wavenumber is NaN"],
  [{ frequency: 1 }, 'maxwell3d has no option "frequency"'],
  [undefined, "options of maxwell3d are undefined"],
])("the options %o are refused", (options, message) => {
  const make = () => maxwell3d(options);
  expect(make).toThrow(
    expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(message) }),
  );
});
