import { wasmBackend } from "@farfield/backend-wasm";
import { describe, expect, test } from "vitest";
import { createPlan, direct, evaluate, FarfieldError, laplace3d } from "../dist/index.js";
import { failure } from "./reference.js";

const good = { kernel: laplace3d(), sources: [0, 0, 0, 1, 0, 0], charges: [1, 2] };

describe.each([
  ["evaluate", evaluate],
  ["direct", direct],
])("%s refuses", (_, call) => {
  test.each([
    [{ sources: [0, 0, 0, 1, Number.NaN, 0] }, "NOT_FINITE", /^sources\[4\] is NaN/],
    [{ targets: [0, 0, Infinity] }, "NOT_FINITE", /^targets\[2\] is Infinity/],
    [{ charges: [1, -Infinity] }, "NOT_FINITE", /^charges\[1\] is -Infinity/],
    [{ charges: [1, "2"] }, "NOT_FINITE", /^charges\[1\] is "2"/],
    [{ charges: [1, null] }, "NOT_FINITE", /^charges\[1\] is null/],
    [{ charges: BigInt64Array.of(1n, 2n) }, "NOT_FINITE", /^charges\[0\] is 1n/],
    [{ dipoles: [0, 0, 0, 0, 0, Number.NaN] }, "NOT_FINITE", /^dipoles\[5\]/],
    [{ sources: [good.sources.slice(0, 3), good.sources.slice(3)] }, "NOT_FINITE", /an array; pass one flat array/],
    [{ sources: [0, 0, 0, 1] }, "LENGTH_MISMATCH", /^sources has length 4/],
    [{ targets: [0, 0] }, "LENGTH_MISMATCH", /^targets has length 2/],
    [{ charges: [1, 2, 3] }, "LENGTH_MISMATCH", /^charges has length 3; give 1 for each of the 2 sources/],
    [{ dipoles: [1, 2] }, "LENGTH_MISMATCH", /6 in all/],
    [{ sources: undefined }, "INVALID_ARGUMENT", /^sources is undefined/],
    [{ sources: "012345" }, "INVALID_ARGUMENT", /^sources is "012345"/],
    [{ charges: undefined }, "INVALID_ARGUMENT", /give charges or dipoles/],
    [{ charges: 1 }, "INVALID_ARGUMENT", /^charges is 1/],
    [{ kernel: laplace3d }, "INVALID_ARGUMENT", /call it/],
    [{ kernel: "laplace3d" }, "INVALID_ARGUMENT", /pass a kernel/],
    [{ outputs: [] }, "INVALID_ARGUMENT", /^outputs is empty/],
    [{ outputs: "gradient" }, "INVALID_ARGUMENT", /not an array/],
    [{ outputs: ["velocity"] }, "UNSUPPORTED", /"velocity"; choose from "potential"/],
    [{ outputs: ["toString"] }, "UNSUPPORTED", /"toString"/],
    [{ tolerance: 1e-13 }, "INVALID_ARGUMENT", /from 1e-12 to 1e-2/],
    [{ tolerance: 0.1 }, "INVALID_ARGUMENT", /^tolerance is 0.1/],
    [{ tolerance: Number.NaN }, "INVALID_ARGUMENT", /^tolerance is NaN/],
    [{ backend: "cuda" }, "INVALID_ARGUMENT", /^backend is "cuda"/],
    [{ scheme: "magic" }, "INVALID_ARGUMENT", /^scheme is "magic"/],
    [{ threads: 0 }, "INVALID_ARGUMENT", /^threads is 0/],
    [{ threads: 1.5 }, "INVALID_ARGUMENT", /^threads is 1.5/],
    [{ allowDirect: "no" }, "INVALID_ARGUMENT", /^allowDirect/],
    [{ signal: new AbortController() }, "INVALID_ARGUMENT", /the signal of an AbortController/],
    [{ onProgress: true }, "INVALID_ARGUMENT", /^onProgress/],
    [{ periodic: [true, false, false] }, "UNSUPPORTED", /^"periodic" is not supported/],
    [{ tolerence: 1e-9 }, "UNSUPPORTED", /"tolerence".*tolerance/],
  ])("%o", async (change, code, message) => {
    await expect(call({ ...good, ...change })).rejects.toMatchObject(failure(code, message));
  });

  test("a call without options", async () => {
    await expect(call()).rejects.toBeInstanceOf(FarfieldError);
  });
});

describe("a job beyond the limits is refused before anything is read or allocated", () => {
  const onlyLength = (length) => ({ length, 0: 0 });

  test("too many points", async () => {
    const huge = { ...good, sources: onlyLength(3e9), charges: onlyLength(1e9) };
    await expect(evaluate(huge)).rejects.toMatchObject(failure("LIMIT_EXCEEDED", /1000000000 points/));
  });

  test("too much memory", async () => {
    const backend = { ...wasmBackend(), open: () => expect.unreachable("A workspace was opened.") };
    const large = { kernel: good.kernel, sources: onlyLength(3e8), backend };
    const refusal = failure("LIMIT_EXCEEDED", /need about [\d.]+ GB, and the backend "wasm" has 4.29 GB/);
    await expect(evaluate({ ...large, charges: onlyLength(1e8) })).rejects.toMatchObject(refusal);
    await expect(createPlan(large)).rejects.toMatchObject(refusal);
  });
});
