import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { encodeFields, encodeVoxels, outputFormatOf } from "../src/index.js";
import { fixture, IONS, read } from "./ions.js";

const encode = (data, format) => Buffer.concat([...encodeFields(data, format)]);
const scalar = (name, values) => ({ name, components: [""], values });
const onePoint = (...fields) => ({ dimension: 3, positions: [1, 2, 3], fields });
const gradient = { name: "gradient", components: ["x", "y", "z"], values: [5, 6, 7] };

function cloud(count) {
  const numbers = (length) => new Float64Array(length).map((_, i) => Math.sin(i + length) * 10 ** ((i % 41) - 20));
  return { dimension: 3, positions: numbers(3 * count), fields: [scalar("charge", numbers(count))] };
}

/** An array of a .vtp file, found as VTK finds it: by its offset, then by the byte count that it starts with. */
function vtkArray(file, name, Type = Float64Array) {
  const offset = Number(new RegExp(`Name="${name}"[^>]* offset="(\\d+)"`).exec(file)[1]);
  const text = file.slice(file.indexOf("_", file.indexOf("<AppendedData")) + 1 + offset);
  const size = Number(Buffer.from(text.slice(0, 12), "base64").readBigUInt64LE());
  const bytes = Buffer.from(text.slice(0, 4 * Math.ceil((8 + size) / 3)), "base64");
  return new Type(Uint8Array.prototype.slice.call(bytes, 8).buffer);
}

test("CSV has one header row and a column for each component", () => {
  const text = encode(onePoint(scalar("potential", [0.1 + 0.2]), gradient), "csv").toString();
  expect(text).toBe("x,y,z,potential,gradient_x,gradient_y,gradient_z\n1,2,3,0.30000000000000004,5,6,7\n");
});

test.each(["csv", "npy"])("%s keeps every bit of a table of many chunks", async (format) => {
  const data = cloud(50_000);
  const { positions, inputs } = await read(encodeFields(data, format));
  expect(Buffer.from(positions.buffer).equals(Buffer.from(data.positions.buffer))).toBe(true);
  expect(Buffer.from(inputs.charges.buffer).equals(Buffer.from(data.fields[0].values.buffer))).toBe(true);
});

test(".npy is byte for byte what NumPy writes", () => {
  const charges = IONS.map((ion) => ion[3]);
  const data = { dimension: 3, positions: IONS.flatMap((ion) => ion.slice(0, 3)), fields: [scalar("q", charges)] };
  expect(encode(data, "npy")).toEqual(readFileSync(fixture("ions.npy")));
});

test.each([1, 2, 3, 50_000])(".vtp holds %i points, each with a vertex cell", (count) => {
  const data = cloud(count);
  const file = encode(data, "vtp").toString();
  const holds = (array, length, expected) => array.length === length && array.every((v, i) => v === expected(i));
  expect(file).toContain(`NumberOfPoints="${count}" NumberOfVerts="${count}"`);
  expect(holds(vtkArray(file, "Points"), 3 * count, (i) => data.positions[i])).toBe(true);
  expect(holds(vtkArray(file, "charge"), count, (i) => data.fields[0].values[i])).toBe(true);
  expect(holds(vtkArray(file, "connectivity", Int32Array), count, (i) => i)).toBe(true);
  expect(holds(vtkArray(file, "offsets", Int32Array), count, (i) => i + 1)).toBe(true);
});

test(".vtp has tensors in VTK's order", () => {
  const hessian = { name: "hessian", components: ["xx", "yy", "zz", "xy", "xz", "yz"], values: [1, 2, 3, 4, 5, 6] };
  const file = encode(onePoint(hessian), "vtp").toString();
  expect([...vtkArray(file, "hessian")]).toEqual([1, 2, 3, 4, 6, 5]);
  expect(file).toContain('ComponentName4="yz" ComponentName5="xz"');
});

test(".vtp gives plane points and vectors a zero z", () => {
  const fields = [{ name: "gradient", components: ["x", "y"], values: [3, 4] }];
  const file = encode({ dimension: 2, positions: [1, 2], fields }, "vtp").toString();
  expect([...vtkArray(file, "Points"), ...vtkArray(file, "gradient")]).toEqual([1, 2, 0, 3, 4, 0]);
  expect(file).toContain('<PointData Vectors="gradient">');
});

test("a field's name stays text", () => {
  const data = onePoint(scalar('=A1,"<b>&\x01', [4]));
  expect(encode(data, "csv").toString()).toContain('x,y,z,"\'=A1,""<b>&\x01"\n');
  expect(encode(data, "vtp").toString()).toContain('Name="=A1,&#34;&#60;b&#62;&#38;\ufffd"');
});

test("bad data is refused before any bytes are made", () => {
  expect(() => encodeFields(onePoint(scalar("u", [1, 2])), "csv")).toThrow(
    '"u" has 2 numbers; the positions call for 1',
  );
  expect(() => encodeFields({ ...onePoint(), dimension: 2 }, "csv")).toThrow("positions has 3 numbers");
  expect(() => encodeFields(onePoint(scalar("x", [1])), "csv")).toThrow('"x" is used twice');
  expect(() => encodeFields(onePoint(), "xlsx")).toThrow('format is "xlsx"');
});

test("the extension picks the format", () => {
  expect(["a.csv", "b.c/d.NPY", "e.f.vtp"].map(outputFormatOf)).toEqual(["csv", "npy", "vtp"]);
  for (const name of ["a.txt", "csv", "a.csv/"]) expect(() => outputFormatOf(name)).toThrow(".csv, .npy, .vtp");
});

test(".vtu has a hexahedron for each box, which goes around its bottom and then its top", () => {
  const positions = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) => [corner & 1, corner & 2, corner & 4]);
  const voxels = {
    positions,
    corners: [0, 1, 2, 3, 4, 5, 6, 7],
    fields: [scalar("<u>", [1, 2, 3, 4, 5, 6, 7, 8])],
    depths: [3],
  };
  const file = Buffer.concat([...encodeVoxels(voxels)]).toString();
  expect(file).toMatch(
    /type="UnstructuredGrid"[\s\S]*NumberOfPoints="8" NumberOfCells="1"[\s\S]*Scalars="&#60;u&#62;"/,
  );
  const arrays = ["connectivity", "offsets", "depth"].map((name) => [...vtkArray(file, name, Int32Array)]);
  expect([...arrays, [...vtkArray(file, "types", Uint8Array)]]).toEqual([[0, 1, 3, 2, 4, 5, 7, 6], [8], [3], [12]]);
  expect(() => encodeVoxels({ ...voxels, corners: [0, 1, 2, 3, 4, 5, 6, 8] })).toThrow(/^corners\[7\] is 8/);
});
