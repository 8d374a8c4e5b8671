import { readFileSync } from "node:fs";
import { join } from "node:path";
import { columnOf } from "@farfield/heads";
import { encodeMesh } from "@farfield/io";
import { readMeshFile } from "@farfield/io/node";
import { boxMesh, joinMeshes, sphereMesh } from "@farfield/mesh";
import { potentialError, relativeError, sphereField, spherePotential } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { farfield, files, parseCsv, runMain } from "./command.js";

const UNIT = 4 * Math.PI * 8.8541878188e-12;
const bytesOf = (mesh) => Buffer.concat([...encodeMesh({ mesh }, "msh")]);

describe("capacitance", () => {
  test("of a cube in millimetres, from stdin to stdout", () => {
    const { status, stdout, stderr } = farfield(["capacitance", "-", "--scale", "1e-3"], { input: bytesOf(boxMesh()) });
    const { header, columns } = parseCsv(stdout);
    expect([status, header], stderr).toEqual([0, "conductor_1"]);
    expect(Math.abs(columns(0)[0] / (0.660678e-3 * UNIT) - 1)).toBeLessThan(1e-3);
  });

  test("of two named conductors, with their charges and a picture", async () => {
    files.write(
      "two.msh",
      bytesOf(joinMeshes(["=A1", "b"].map((name, index) => ({ name, mesh: boxMesh({ center: [2 * index, 0, 0] }) })))),
    );
    const { status } = await runMain([
      "capacitance",
      "two.msh",
      "--tolerance",
      "0.03",
      "--charges",
      "q.vtp",
      "--plot",
      "q.svg",
      "-o",
      "c.csv",
    ]);
    const { header, columns } = parseCsv(files.read("c.csv"));
    expect([status, header, columns(0, 2).map(Math.sign)]).toEqual([0, "'=A1,b", [1, -1, -1, 1]]);
    expect((await readMeshFile(files.path("q.vtp"))).mesh.groupNames).toEqual(["=A1", "b"]);
    expect(files.read("q.svg")).toContain("Charge with =A1 at 1 V");
  });

  test.each([
    [["-o", "cube.msh"], "input"],
    [["-o", "c.txt"], ".csv, .npy, .vtp, .msh"],
    [["-o", "q.vtp", "--charges", "q.vtp"], "Two results"],
    [["--scale", "0"], "positive"],
    [["--tolerance", "1e-9"], "from 1e-5 to 1e-1"],
  ])("refuses %j", async (args, text) => {
    files.write("cube.msh", bytesOf(boxMesh()));
    expect([await runMain(["capacitance", "cube.msh", ...args]), files.list()]).toEqual([
      { status: 2, stderr: expect.stringContaining(text) },
      ["cube.msh"],
    ]);
  });
});

describe("eeg", () => {
  const spheres = { radii: [0.07, 0.1], conductivities: [0.3, 0.1] };
  const electrodes = [0, 0, 0.1, 0.1, 0, 0, 0, -0.1, 0];
  function writeHead(scalp = sphereMesh({ radius: 0.1, subdivisions: 2 })) {
    files.write("brain.msh", bytesOf(sphereMesh({ radius: 0.07, subdivisions: 2 })));
    files.write("scalp.msh", bytesOf(scalp));
    files.write(
      "head.geo",
      'Interfaces 2\nInterface: "brain.msh"\nInterface: "scalp.msh"\nDomains 3\nDomain Brain: -1\nDomain Skin: 1 -2\nDomain Air: 2',
    );
    files.write("head.con", "Brain 0.3\nSkin 0.1\nAir 0");
    files.write("head.dip", "0 0 0.03 1e-8 0 1e-8\n0.02 0 0 0 1e-8 0");
    files.write("cap.txt", "Cz 0 0 0.1\nT8 0.1 0 0\nOz 0 -0.1 0");
    files.write("coil.txt", "M1 0 0.05 0.12 0 0 1");
    return ["eeg", "head.geo", "--conductivities", "head.con", "--dipoles", "head.dip"];
  }

  test("writes a row for each sensor and a column for each source, the scalp, and a picture", async () => {
    files.write("patch.obj", "v 0 0 0\nv 0.01 0 0\nv 0 0.01 0\nf 1 2 3");
    const sensors = ["--electrodes", "cap.txt", "--coils", "coil.txt", "--meg", "meg.csv", "--patch", "patch.obj"];
    const { status, stderr } = await runMain([
      ...writeHead(),
      ...sensors,
      "--scalp",
      "v.vtp",
      "--show",
      "3,1",
      "--plot",
      "v.svg",
      "-o",
      "eeg.csv",
    ]);
    const { header, columns } = parseCsv(files.read("eeg.csv"));
    expect([status, header], stderr).toEqual([0, "dipole_1,dipole_2,patch_1"]);
    expect(relativeError(columns(0), spherePotential(spheres, [0, 0, 0.03], [1e-8, 0, 1e-8], electrodes))).toBeLessThan(
      0.07,
    );
    expect(
      relativeError(columns(2), spherePotential(spheres, [0.01 / 3, 0.01 / 3, 0], [0, 0, 5e-5], electrodes)),
    ).toBeLessThan(0.07);
    expect(
      parseCsv(files.read("meg.csv")).columns(0)[0] / sphereField([0, 0, 0.03], [1e-8, 0, 1e-8], [0, 0.05, 0.12])[2],
    ).toBeCloseTo(1, 1);
    expect(files.read("v.vtp").match(/Name="(dipole|patch)_\d"/g)).toEqual(['Name="dipole_1"', 'Name="patch_1"']);
    expect(files.read("v.svg")).toContain("Scalp potential of patch 1");
  });

  test("refuses a scalp with a hole, and says where that is", async () => {
    const scalp = sphereMesh({ radius: 0.1, subdivisions: 2 });
    const args = writeHead({ ...scalp, triangles: scalp.triangles.slice(3) });
    expect(await runMain([...args, "-o", "v.vtp"])).toEqual({
      status: 2,
      stderr: expect.stringContaining('"Skin" has 1 hole, at ('),
    });
  });

  test.each([
    [[], "no sensors"],
    [["--electrodes", "cap.txt", "--coils", "coil.txt"], "add --meg"],
    [["-o", "scalp.msh"], "input"],
    [["-o", "v.vtp", "--show", "3"], "there are 2 sources"],
    [["--electrodes", "head.dip"], "electrodes need x y z"],
  ])("refuses %j", async (args, text) => {
    expect(await runMain([...writeHead(), ...args])).toEqual({ status: 2, stderr: expect.stringContaining(text) });
  });
});

const [data, isSweep] = [process.env.FARFIELD_TEST_DATA, Boolean(process.env.FARFIELD_SWEEP)];

describe.skipIf(!data)("real files", () => {
  function leadFieldOf(name) {
    const own = (extension) => join(data, "heads", name, `${name}.${extension}`);
    const { status, stdout, stderr } = farfield([
      "eeg",
      own("geom"),
      "--conductivities",
      own("cond"),
      "--dipoles",
      own("dip"),
      "--electrodes",
      own("patches"),
    ]);
    expect(status, stderr).toBe(0);
    return { ...parseCsv(stdout), stderr };
  }

  test.runIf(isSweep)("the deepest dipole in the head that is not nested is within 2% of the analytic result", () => {
    const exact = Float64Array.from(
      readFileSync(join(data, "heads/Head3/eeg_head3_analytic.txt"), "utf8").trim().split(/\s+/),
      Number,
    );
    expect(potentialError(leadFieldOf("HeadNNa3").columns(0), columnOf(exact, 6, 0))).toBeLessThan(0.02);
  });

  test.runIf(isSweep)("the real head gives its whole lead field", () => {
    const { columns, stderr } = leadFieldOf("mne_sample_ico3");
    const values = columns(0, 4000);
    expect([values.length, values.every(Number.isFinite)]).toEqual([59 * 3852, true]);
    // In a ball of brain of radius 0.1 m, a unit dipole at the centre gives 3/(4πσr²) = 80 V.
    const peaks = Array.from({ length: 3852 }, (_, dipole) => Math.max(...columns(dipole).map(Math.abs))).sort(
      (a, b) => a - b,
    );
    expect([peaks[0] > 10, peaks[1926] > 80, peaks[3800] < 800]).toEqual([true, true, true]);
    expect(stderr).toContain('in a poor conductor such as "Skull"');
  });

  // The sphere of the same capacitance is smaller than the one around the box, and larger than the one within it.
  test.each(["example_head_max_f_16_kHz.ply", ...(process.env.FARFIELD_SWEEP ? ["chess_king.stl"] : [])])(
    "%s gets a capacitance within its bounds",
    async (name) => {
      const path = join(data, "meshes", name);
      const [radius] = parseCsv(farfield(["capacitance", path, "--tolerance", "1e-2"]).stdout)
        .columns(0)
        .map((value) => value / UNIT);
      const { vertices } = (await readMeshFile(path)).mesh;
      const sides = [0, 1, 2].map((axis) => columnOf(vertices, 3, axis).sort()).map((xs) => xs.at(-1) - xs[0]);
      expect(radius).toBeLessThan(Math.hypot(...sides) / 2);
      expect(radius).toBeGreaterThan(Math.min(...sides) / 2);
    },
  );
});
