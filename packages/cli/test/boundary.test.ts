import { expect, test } from "vitest";
import { sliceOf } from "../dist/plot/slice.js";
import { evalHere, files, parseCsv } from "./command.js";

const LAYER = "x,y,z,q\n0,0,5,1\n1,0,5,-1\n0,1,5,-1\n1,1,5,1\n";
const run = (line) => evalHere("in.csv", "-o", "out.csv", ...line.split(" "));

test("a layer of salt has its Madelung constant, and the table keeps the points as they were given", async () => {
  files.write("in.csv", LAYER);
  const { status, stderr } = await run(
    "--cell 2 --boundary periodic,Periodic,open --origin -7,0.5,0 --tolerance 1e-10",
  );
  expect([status, stderr]).toEqual([0, expect.stringContaining("lattice of order")]);
  const { columns } = parseCsv(files.read("out.csv"));
  expect(-4 * Math.PI * columns(3)[0]).toBeCloseTo(1.615542626713, 9);
  expect(columns(0)).toEqual([0, 1, 0, 1]);
});

test("a cell alone is periodic, and its net charge is warned of once, with a picture too", async () => {
  files.write("in.csv", "x,y,z,q\n0,0,0,1\n");
  const { status, stderr } = await run("--cell 1 --plot map.svg --plot-cells 8");
  expect([status, stderr.match(/warning: .*neutralising background/g).length]).toEqual([0, 1]);
  expect(4 * Math.PI * parseCsv(files.read("out.csv")).columns(3)[0]).toBeCloseTo(-2.837297, 5);
});

test("a picture shows the cell along each axis that is not open", () => {
  const boundary = { cell: [4, 9], origin: [-1, 0], axes: ["dirichlet", "open"] };
  expect(sliceOf(Float64Array.of(0, 0), 2, { cells: 10, boundary }).grid).toMatchObject({ x: [-1, 3], y: [-0.6, 0.6] });
});

test.each([
  ["--boundary periodic", /--boundary has no cell to apply to; add --cell/],
  ["--cell 2,2", /--cell has 2 values; .* 3 axes/],
  ["--cell 2,x,2", /must be a finite number/],
  ["--cell 2 --boundary periodic,wall,open", /one of open, periodic, dirichlet, neumann/],
  ["--cell 2 --boundary dirichlet", /sources\[2\] is 5, outside the walls at z = 0 and 2/],
  ["--cell 2 --convention greengard-rokhlin", /is for laplace2d/],
])("%s is refused, and writes nothing", async (line, message) => {
  files.write("in.csv", LAYER);
  expect(await run(line)).toEqual({ status: 2, stderr: expect.stringMatching(message) });
  expect(files.list()).toEqual(["in.csv"]);
});
