import { boxMesh, joinMeshes } from "@farfield/mesh";
import { expect, test } from "vitest";
import { readCoils, readConductivities, readDipoles, readElectrodes, readGeometry } from "../dist/index.js";

const from = (read, text, options) => read(new TextEncoder().encode(text), { name: "f", ...options });

/** Each mesh is a box as wide as its name is long. "all.vtp" has a group for each of three. */
const boxOf = (name) => boxMesh({ size: [name.length, 1, 1] });
const open = async (path) => ({
  mesh: path === "all.vtp" ? joinMeshes(["n", "so", "cut"].map((name) => ({ name, mesh: boxOf(name) }))) : boxOf(path),
});
async function surfacesOf(text) {
  const surfaces = await from(readGeometry, text, { open });
  return surfaces.map(({ mesh, between }) => [2 * Math.max(...mesh.vertices), ...between]);
}

const NESTED = `# Domain Description 1.1
Interfaces 2
Interface Head: "a b.tri"
Interface: "in.tri"

Domains 3
Domain Skin: 2 -Head
Domain Brain: -2
Domain Air: +Head`;
const SPLIT = `Interfaces 3
Interface North: +n -cut
Interface South: +so +cut
Interface Whole: n so
Domains 3
Domain N: -North
Domain S: -South
Domain Air: North South`;

test("a geometry names its meshes as interfaces, also in the old way", async () => {
  const old =
    "# Domain Description 1.0\nInterfaces 2 Mesh\nout.tri\nin.tri\nDomains 3\nDomain Skin 2 -1\nDomain Brain -2 shared\nDomain Air 1";
  for (const text of [NESTED, old])
    expect(await surfacesOf(text)).toEqual([
      [7, "Skin", "Air"],
      [6, "Skin", "Brain"],
    ]);
});

test.each(['MeshFile "all.vtp"', 'Meshes 3\nMesh n: "n"\nMesh so: so\nMesh cut: "cut"'])(
  "interfaces may share meshes, given as %j",
  async (meshes) => {
    expect(await surfacesOf(`${meshes}\n${SPLIT}`)).toEqual([
      [1, "N", "Air"],
      [2, "S", "Air"],
      [3, "N", "S"],
    ]);
  },
);

test("conductivities may have any names", async () => {
  expect(Object.entries(await from(readConductivities, "# S/m\r\nAir 0\r\n__proto__\t1.25D-2 # thin"))).toEqual([
    ["Air", 0],
    ["__proto__", 0.0125],
  ]);
});

test.each([
  ["0 0 1\n1 0 0", undefined],
  ["Cz 0 0 1\nT8 1 0 0", ["Cz", "T8"]],
  ["1 0 0 1\n2 1 0 0", ["1", "2"]],
  ["x,y,z\n0,0,1\n1, 0, 0\n", undefined],
])("electrodes are read from %j", async (text, labels) => {
  expect(await from(readElectrodes, text)).toEqual({ positions: Float64Array.of(0, 0, 1, 1, 0, 0), labels });
});

test("coils of one label are one sensor, and a seventh number is a weight", async () => {
  const { coils, labels } = await from(readCoils, "G 0 0 1 0 0 1 2\nM 0 1 0 0 1 0 1\nG 0 0 2 0 0 1 -2");
  expect([labels, [...coils.sensors], [...coils.weights]]).toEqual([
    ["G", "M"],
    [0, 1, 0],
    [2, 1, -2],
  ]);
  expect((await from(readCoils, "0.5 0 1 0 0 1 3")).coils).toMatchObject({
    positions: Float64Array.of(0.5, 0, 1),
    weights: Float64Array.of(3),
  });
});

test.each([
  [() => surfacesOf(NESTED.replace("-Head", "-Scalp")), 'f, line 7: "-Scalp" is no interface; there are "Head", "2".'],
  [() => surfacesOf(NESTED.replace("Domains 3", "Domains 4")), "it ends before Domain 4 of 4"],
  [() => surfacesOf(NESTED.replace("Domains 3", "Domains 2")), "line 9"],
  [() => surfacesOf(NESTED.replace("Brain: -2", "Brain: -Head")), "must lie between two domains"],
  [() => surfacesOf("solid cube"), '"Interfaces" and their number'],
  [() => from(readConductivities, "Skull -1"), "at least 0"],
  [() => from(readConductivities, "Skull 1\nSkull 2"), "line 2"],
  [() => from(readDipoles, "0 0 1 0 0 1\n0 0 1 0 0"), "line 2: the line has 5 columns"],
  [() => from(readDipoles, "0 0 1"), "dipoles need x y z and a moment"],
  [() => from(readDipoles, "0 0 1 0 nan 1"), 'column 5 is "nan"'],
  [() => from(readElectrodes, "0.1 0 1 0.01"), "the line has 4 columns"],
  [() => from(readElectrodes, "# none"), "no electrodes"],
])("fault %# is named", async (read, text) => {
  await expect(read()).rejects.toMatchObject({ code: "BAD_FILE", message: expect.stringContaining(text) });
});
