// The fixtures are a pyramid of volume ⅔ and a ball. Gmsh 4.8 and VTK 9.1 converted them into their own formats.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { boxMesh, joinMeshes, lagrangeNodes, measureTriangles } from "@farfield/mesh";
import { describe, expect, test } from "vitest";
import { encodeLagrangeMesh, encodeMesh, encodeTable, readMesh } from "../dist/index.js";
import { readMeshFile } from "../dist/node/index.js";

const FOLDER = fileURLToPath(new URL("./fixtures/meshes", import.meta.url));
const bytesOf = (name) => readFileSync(join(FOLDER, name));
const fromText = (text, options) => readMesh(new TextEncoder().encode(text), options);
const edited = (name, from, to) => fromText(bytesOf(name).toString().replace(from, to), { name });
const total = (values) => values.reduce((sum, x) => sum + x, 0);
function volumeOf(mesh) {
  const { areas, centroids, normals } = measureTriangles(mesh);
  return total(areas.map((area, t) => area * centroids[3 * t] * normals[3 * t]));
}

describe.each(readdirSync(FOLDER).filter((name) => name.startsWith("pyramid")))("%s", (name) => {
  const bytes = bytesOf(name);

  test("is the pyramid, and its format is told without its name", async () => {
    const { mesh, defects, format } = await readMesh(bytes);
    expect([format, mesh.vertices.length, mesh.triangles.length, defects]).toEqual([name.slice(-3), 15, 18, []]);
    expect(volumeOf(mesh)).toBeCloseTo(2 / 3, 12);
    if (/msh|vtp|obj/.test(name))
      expect(
        Array.from(
          mesh.groups,
          (group, t) => mesh.groupNames[group] === (measureTriangles(mesh).normals[3 * t + 2] < 0 ? "base" : "sides"),
        ),
      ).toEqual(new Array(6).fill(true));
  });

  // OBJ counts nothing, so a shorter file is a smaller mesh.
  test.skipIf(name.endsWith("obj"))("is refused, or still whole, wherever it is cut", async () => {
    for (let length = 0; length < bytes.length; length += 3) {
      const outcome = await readMesh(bytes.subarray(0, length), { name }).then(
        ({ mesh }) => volumeOf(mesh).toFixed(6),
        (error) => error.code,
      );
      expect(["BAD_FILE", "UNSUPPORTED", "0.666667"], `${length}`).toContain(outcome);
    }
  });

  test("gives a mesh or a clear error, whichever byte is damaged", async () => {
    for (let at = 0; at < bytes.length; at += 5) {
      const outcome = await readMesh(Uint8Array.from(bytes).fill(bytes[at] ^ 0x55, at, at + 1), { name }).then(
        () => "read",
        (error) => error.name,
      );
      expect(["read", "FarfieldError"], `${at}`).toContain(outcome);
    }
  });
});

test.each(["obj", "off", "ply", "tri", "msh", "stl", "vtp"])(
  "text in .%s may have any line breaks and encoding",
  async (extension) => {
    const text = bytesOf(`pyramid.${extension}`).toString();
    const variants = [
      Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
      Buffer.from(text.replaceAll("\n", "\r").trimEnd()),
      Buffer.from(`\ufeff${text}`, "utf16le"),
    ];
    for (const bytes of variants) expect(volumeOf((await readMesh(bytes)).mesh)).toBeCloseTo(2 / 3, 12);
  },
);

test("a second-order mesh has its midpoints on the ball, each by its own edge", async () => {
  const { vertices, triangles, midpoints } = (await readMesh(bytesOf("ball-curved.msh"))).mesh;
  for (const [side, from] of triangles.entries()) {
    const middle = midpoints.subarray(3 * side, 3 * side + 3);
    const [a, b] = [from, triangles[side % 3 === 2 ? side - 2 : side + 1]].map((vertex) =>
      Math.hypot(...middle.map((x, k) => x - vertices[3 * vertex + k])),
    );
    expect([Math.hypot(...middle), a / b]).toEqual([expect.closeTo(1, 9), expect.closeTo(1, 1)]);
  }
});

test("a polygon need not be convex", async () => {
  const corners = [
    [2, 1],
    [1, 1],
    [1, 2],
    [0, 2],
    [0, 1],
    [0, 0],
    [2, 0],
  ];
  const { mesh } = await fromText(`${corners.map(([x, y]) => `v ${x} ${y} 0\n`).join("")}f 1 2 3 4 5 6 7`, {
    repair: false,
  });
  const { areas, normals } = measureTriangles(mesh);
  expect([total(areas), [...normals.filter((_, at) => at % 3 === 2)]]).toEqual([3, [1, 1, 1, 1, 1]]);
});

test('a binary STL file may start with "solid"', async () => {
  const bytes = Buffer.from(bytesOf("pyramid-binary.stl"));
  bytes.write("solid ");
  expect((await readMesh(bytes)).mended).toEqual({ welded: 13, repeated: 0, flipped: 0 });
});

test.each([
  [
    () => edited("pyramid.obj", "f 1 2 5", "f 1 2 6"),
    "pyramid.obj, line 11: a face has the vertex 6, and the 5 vertices are numbered from 1.",
  ],
  [() => edited("pyramid.off", "1 1 0", "1 1,5 0"), 'line 6: a coordinate is "1,5"'],
  [() => edited("pyramid.off", "5 5 8", "5 4 8"), "more follows the 4 faces"],
  [() => edited("pyramid.ply", "vertex 5", "vertex 4000000000"), "no room for 4000000000"],
  [() => edited("pyramid.ply", "float z", "float w"), 'lacks the property "z"'],
  [() => edited("pyramid.msh", "2.2", "4"), "version 4.1 or 2.2"],
  [() => edited("pyramid.msh", "3 2 2 2 2", "3 21 2 2 2"), "first or second order"],
  [() => edited("pyramid.msh", "7 0.5", "8 0.5"), "the node 7, which the file lacks"],
  [() => edited("pyramid.tri", "0.5 0.5 2", "0.5 nan 2"), 'line 6: a coordinate is "nan"'],
  [() => edited("pyramid-zlib.vtp", "ZLib", "LZ4"), "save the file with zlib"],
  [() => edited("pyramid.vtp", '"PolyData"', '"UnstructuredGrid"'), "extract its surface"],
  [() => fromText("v 0 0 0\nv 1 0 0"), "has no faces"],
  [() => fromText("x,y,z\n1,2,3"), "no mesh in a known format"],
  [() => readMeshFile(join(FOLDER, "none.stl")), "there is no such file"],
])("fault %# is named with its place", async (read, text) => {
  await expect(read()).rejects.toMatchObject({ name: "FarfieldError", message: expect.stringContaining(text) });
});

describe("writing", () => {
  const written = (data, format) => Buffer.concat([...encodeMesh(data, format)]);

  test.each(["vtp", "msh"])("a .%s file keeps every bit, and the groups", async (format) => {
    const mesh = joinMeshes(
      [0.1, 2].map((x, index) => ({ name: ["<a> & ä", "$b"][index], mesh: boxMesh({ center: [x, 1 / 3, 1e-7] }) })),
    );
    const vertexFields = [{ name: '"\n<', components: ["x", "y", "z"], values: mesh.vertices }];
    const triangleFields = [{ name: "wave", components: ["re", "im"], values: new Float64Array(48) }];
    expect((await readMesh(written({ mesh, vertexFields, triangleFields }, format))).mesh).toEqual(mesh);
  });

  test("Gmsh's file keeps curved triangles", async () => {
    const { mesh } = await readMesh(bytesOf("ball-curved.msh"));
    expect((await readMesh(written({ mesh }, "msh"))).mesh).toEqual(mesh);
  });

  const curved = (order, format) => {
    const nodes = lagrangeNodes(order);
    const mesh = { order, vertices: nodes.flatMap((node) => [...node, 0]), elements: [...nodes.keys()].reverse() };
    return Buffer.concat([...encodeLagrangeMesh({ mesh }, format)]).toString();
  };

  test("triangles of higher order have Gmsh's types, which end at 10", () => {
    expect(curved(3, "msh")).toContain("$Elements\n1\n1 21 2 0 1 10 9 8 7 6 5 4 3 2 1\n$EndElements");
    const types = [4, 5, 6, 7, 8, 9, 10].map((order) => curved(order, "msh").match(/Elements\n1\n1 (\d+)/)[1]);
    expect(types.join(" ")).toBe("23 25 42 43 44 45 46");
    expect(() => curved(11, "msh")).toThrow(/end at 10/);
  });

  test("a table's names stay text in a spreadsheet", () => {
    expect(
      Buffer.concat([...encodeTable({ names: ["=1+1", "a,b"], values: [1, 2, 3, 4e-12] }, "csv")]).toString(),
    ).toBe(`'=1+1,"a,b"\n1,2\n3,4e-12\n`);
  });
});

const data = process.env.FARFIELD_TEST_DATA;

describe.skipIf(!data)("real files", () => {
  const read = (name) => readMeshFile(join(data, "meshes", name));

  test.each([
    ["cylinder2.msh", "cylinder4.msh", 128],
    ["lens_r00.msh", "lens_r00_gmshv4.msh", 1472],
  ])("%s and %s are one closed surface", async (old, recent, count) => {
    const [a, b] = [await read(old), await read(recent)];
    expect([a.defects, b.defects, a.mesh.triangles.length / 3, volumeOf(a.mesh) / volumeOf(b.mesh)]).toEqual([
      [],
      [],
      count,
      expect.closeTo(1, 12),
    ]);
  });

  test("the head is closed, and the chess king is not", async () => {
    const [head, king] = [await read("example_head_max_f_16_kHz.ply"), await read("chess_king.stl")];
    expect([head.mesh.triangles.length / 3, head.defects]).toEqual([17_432, []]);
    expect(new Set(king.defects.map(({ kind }) => kind))).toEqual(
      new Set(["hole", "non-manifold edge", "degenerate triangle"]),
    );
  });
});
