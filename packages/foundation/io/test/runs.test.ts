import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { encodeCheckpoint, encodeFields, encodeSeries, readCase, readCheckpoint } from "../dist/index.js";

const bytesOf = (chunks) => new Uint8Array(Buffer.concat([...chunks]));

describe("a checkpoint", () => {
  const saved = {
    ...{ kind: "flow", step: 7, settings: { name: 'a "b"\n', list: [0.1] } },
    ...{
      arrays: { x: Float64Array.of(-0, 1 / 3, 5e-324), none: new Float64Array(0) },
      records: { x: Float64Array.of(2) },
    },
  };
  const bytes = bytesOf(encodeCheckpoint(saved));

  test("comes back bit for bit, and ends with the CRC-32 that gzip has too", async () => {
    expect(await readCheckpoint(bytes)).toEqual(saved);
    expect([...gzipSync(bytes.subarray(0, -4)).subarray(-8, -4)]).toEqual([...bytes.subarray(-4)]);
  });

  test("of version 1 opens", async () => {
    const head = String.raw`{"kind":"flow","step":7,"settings":{"name":"a \"b\"\n","list":[0.1]},`;
    const listing = '"arrays":[["x",3],["none",0]],"records":[["x",1]]}';
    const numbers = Buffer.from("0000000000000080555555555555d53f01000000000000000000000000000040edbc8476", "hex");
    const stored = [Buffer.from(`farfield checkpoint 1\n${head}${listing}\n`), numbers];
    expect(await readCheckpoint(stored)).toEqual(saved);
  });

  test("that is cut short, or has any byte changed, is refused", async () => {
    for (let at = 0; at < bytes.length; at++) {
      for (const broken of [bytes.subarray(0, at), bytes.with(at, bytes[at] ^ 4)])
        await expect(readCheckpoint(broken, { name: "run" })).rejects.toThrow(
          /^run: .*(empty|damaged|no checkpoint|version 5)/,
        );
    }
  });

  test("needs a step and arrays of doubles", () => {
    expect(() => encodeCheckpoint({ step: -1, arrays: {} })).toThrow("step is -1");
    expect(() => encodeCheckpoint({ step: 1, arrays: { x: [1] } })).toThrow("Float64Arrays");
  });
});

describe("a case", () => {
  const read = (text, encoding = "utf8") => readCase(Buffer.from(text, encoding), { name: "a.json", kinds: ["flow"] });
  const textOf = (change) =>
    JSON.stringify({ version: 1, kind: "flow", steps: 250, settings: { a: "}{" }, ...change }, null, 1);

  test("gets its defaults, also as Windows saves it", async () => {
    const expected = { kind: "flow", settings: { a: "}{" }, steps: 250, frameEvery: 3, checkpointEvery: 3 };
    for (const encoding of ["utf8", "utf16le"])
      expect(await read(`\ufeff${textOf()}`.replaceAll("\n", "\r\n"), encoding)).toEqual(expected);
  });

  test("needs no steps if its solver ends by itself", async () => {
    const text = Buffer.from(textOf({ steps: undefined }));
    const { steps, frameEvery } = await readCase(text, { kinds: ["flow"], hasEnd: true });
    expect([steps, frameEvery]).toEqual([Infinity, undefined]);
    await expect(readCase(text, { kinds: ["flow"] })).rejects.toThrow('"steps" is missing');
  });

  test.each([
    [textOf({ version: undefined }), '"version" is missing; give 1'],
    ['{ "timeStep": 1 }', '{ "version": 1, "kind": "flow", "steps": 100, "settings": { … } }'],
    [textOf({ version: 2 }), "update Farfield"],
    [textOf({ kind: "wave" }), '"kind" is "wave"; give "flow"'],
    [textOf({ step: 3 }), '"step" is no part of a case'],
    [textOf({ steps: 2.5 }), '"steps" is 2.5'],
    [textOf({ frameEvery: null }), '"frameEvery" is null'],
    [textOf({ settings: [] }), '"settings" is an array'],
    [textOf().replace('"steps"', '"steps": 1,\n"steps"'), 'line 5: "steps" is given twice'],
    [textOf().replace("250,", "250"), "line 5: this is not valid JSON"],
    [`${"[".repeat(40)}${"]".repeat(40)}`, "nested deeper"],
    ["[]", "a case is an object"],
  ])("with a fault is refused: %#", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

test("a series keeps a file's name as text", () => {
  const text = new TextDecoder().decode(encodeSeries([{ time: 0.1, file: 'a&"<.vtp' }]));
  expect(text).toContain('<DataSet timestep="0.1" part="0" file="a&#38;&#34;&#60;.vtp"/>');
});

test("lines go into a .vtp file, and must stay among its points", () => {
  const points = { dimension: 2, positions: [0, 0, 1, 0, 1, 1], fields: [] };
  expect(new TextDecoder().decode(bytesOf(encodeFields({ ...points, lines: [[0, 1, 2, 0]] }, "vtp")))).toContain(
    'NumberOfLines="1"',
  );
  expect(() => encodeFields({ ...points, lines: [[0, 3]] }, "vtp")).toThrow("lines[0] leaves the 3 points");
});
