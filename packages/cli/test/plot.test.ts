import { readFileSync } from "node:fs";
import { helmholtz3d, stokes3d } from "@farfield/fmm";
import { expect, test } from "vitest";
import { arrowComponents, chooseShown, scalarsOf } from "../dist/plot/shown.js";
import { sliceOf } from "../dist/plot/slice.js";
import { evalHere, files } from "./command.js";

const defaults = { plane: undefined, window: undefined, cells: 100 };

test("the slice lies in the plane of flat sources, with a margin and square cells", () => {
  const { axes, plane, grid } = sliceOf(Float64Array.of(-5, 7, 0, 5, 7, 1, 0, 7, 2), 3, defaults);
  expect([axes, plane]).toEqual([[0, 2], { normal: 1, at: 7 }]);
  expect(grid).toEqual({ x: [-8, 8], y: [-3, 5], columns: 100, rows: 50 });
});

test("an outlier does not shrink the rest to a dot, and a lone source has room", () => {
  const positions = Float64Array.from({ length: 1000 }, (_, index) => (index === 0 ? 1e9 : Math.sin(index)));
  expect(sliceOf(positions, 2, defaults).grid.x[1]).toBeLessThan(2);
  expect(sliceOf(Float64Array.of(0, 0), 2, defaults).grid).toMatchObject({ x: [-0.6, 0.6], y: [-0.6, 0.6] });
});

test("a wave is shown by its real part, and a vector by its length and by arrows", () => {
  const wave = helmholtz3d({ wavenumber: 1 });
  expect([...scalarsOf(chooseShown(wave, "potential", undefined), Float64Array.of(3, 4))]).toEqual([3]);
  expect([...scalarsOf(chooseShown(wave, "potential", "potential"), Float64Array.of(3, 4))]).toEqual([5]);
  expect(arrowComponents(chooseShown(wave, "gradient", undefined), [0, 2])).toEqual([0, 4]);
  expect(arrowComponents(chooseShown(stokes3d(), "velocity", undefined), [1, 2])).toEqual([1, 2]);
  expect(arrowComponents(chooseShown(stokes3d(), "velocity", "velocity_x"), [1, 2])).toBeUndefined();
});

test("the colours are the field on the plane and in the window that were asked for", async () => {
  files.write("in.csv", "x,y,z,q\n0,0,0,1\n");
  const picture = ["--plot", "map.svg", "--plot-plane", "y=700", "--plot-window", "-1,1,40,44", "--plot-cells", "20"];
  const { status, stderr } = await evalHere("in.csv", "--kernel", "dy + dz", "-o", "out.csv", ...picture);
  expect([status, stderr]).toEqual([0, expect.stringContaining("potential at y = 700, on 10 × 20 cells")]);
  for (const tick of [">742<", ">42<", ">z<"]) expect(files.read("map.svg")).toContain(tick);
});

test("a PNG of a plane flow is written beside the table", async () => {
  files.write("in.csv", "x,y,force_x,force_y\n0,0,1,0\n1,1,-1,0\n");
  const args = ["--kernel", "stokes2d", "-o", "out.csv", "--plot", "flow.png", "--plot-cells", "30"];
  expect(await evalHere("in.csv", ...args)).toEqual({ status: 0, stderr: expect.stringContaining("|velocity|") });
  expect(files.list()).toEqual(["flow.png", "in.csv", "out.csv"]);
  expect(readFileSync(files.path("flow.png")).toString("latin1", 1, 4)).toBe("PNG");
});
