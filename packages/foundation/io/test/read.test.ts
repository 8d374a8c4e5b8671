import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readParticles } from "../src/index.js";
import { expectRefusal, fixture, IONS, read, rowsOf } from "./ions.js";

function* endlessRows(onChunk) {
  const chunk = Buffer.from("1,2,3,4\n".repeat(10_000));
  for (;;) {
    onChunk();
    yield chunk;
  }
}

test("a web stream is read", async () => {
  expect(rowsOf(await read(new Blob([readFileSync(fixture("ions.csv"))]).stream()))).toEqual(IONS);
});

test("the format option overrides the extension", async () => {
  expect(rowsOf(await read(readFileSync(fixture("ions.pqr")), { name: "a.txt", format: "pqr" }))).toEqual(IONS);
});

test.each([
  ["", "a.csv: the file is empty."],
  [gzipSync("1,2,3,4"), "compressed with gzip"],
  ["PK\x03\x04", "zip archive"],
  [Uint8Array.of(0, 0, 0, 7, 200), "neither a text table"],
])("a file of another kind is named as such (%#)", (content, message) =>
  expectRefusal(read(content, { name: "a.csv" }), message),
);

test("an endless source is refused at the limit, and closed", async () => {
  const source = endlessRows(() => {});
  await expectRefusal(read(source, { maxPoints: 1000 }), "limit of 1000 points", "LIMIT_EXCEEDED");
  expect(source.next().done).toBe(true);
});

test("an abort stops the reading", async () => {
  const controller = new AbortController();
  const source = endlessRows(() => controller.abort());
  await expectRefusal(read(source, { signal: controller.signal }), "stopped", "ABORTED");
});

test("bad arguments are named", async () => {
  await expectRefusal(readParticles("1,2,3,4"), 'bytes holds "1,2,3,4"', "INVALID_ARGUMENT");
  await expectRefusal(readParticles(undefined), "bytes holds undefined", "INVALID_ARGUMENT");
  for (const options of [{ format: "xlsx" }, { dimension: 4 }, { decimal: "," }, { maxPoints: 0 }]) {
    await expectRefusal(read("1,2,3,4", options), `${Object.keys(options)[0]} is`, "INVALID_ARGUMENT");
  }
});

test.each(["ions.csv", "ions.pqr", "ions.npy", "ions-structured.npy", "ions.tipsy"])(
  "any damage to %s gives finite numbers or a FarfieldError",
  async (name) => {
    const original = readFileSync(fixture(name));
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("\"',;#-.09e( \t\r\n")));
    const edits = fc.array(fc.tuple(fc.nat(original.length - 1), byte), { maxLength: 4 });
    const property = fc.asyncProperty(edits, fc.option(fc.nat(original.length)), async (changes, length) => {
      const bytes = Uint8Array.from(original);
      for (const [at, value] of changes) bytes[at] = value;
      await read(bytes.subarray(0, length ?? bytes.length), { name }).then(
        (particles) => expect(rowsOf(particles).flat().every(Number.isFinite)).toBe(true),
        (error) => expect(error.name, error.stack).toBe("FarfieldError"),
      );
    });
    await fc.assert(property, { seed: 1, numRuns: 1000 });
  },
);
