import assert from "node:assert";
import { evaluate } from "@farfield/fmm";
import { laplace3d } from "@farfield/kernel-laplace";
import { chart } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

/** A block of rock salt, with so many ions along each axis. Neighbours are one unit apart, and have opposite charges. */
function salt([columns, rows, layers]: number[]) {
  const ions = Array.from({ length: columns * rows * layers }, (_, i) => [
    i % columns,
    Math.floor(i / columns) % rows,
    Math.floor(i / (columns * rows)),
  ]);
  return { ions, charges: ions.map(([x, y, z]) => (-1) ** (x + y + z)) };
}

/** The constant of a block that repeats along each axis on which it has more than one ion. */
async function madelung(cell: number[]): Promise<number> {
  const { ions, charges } = salt(cell);
  const { potential } = await evaluate({
    kernel: laplace3d(),
    sources: ions.flat(),
    charges,
    boundary: { cell, axes: cell.map((count) => (count > 1 ? "periodic" : "open")) },
    tolerance: 1e-10,
  });
  // The first ion is positive, and one of its neighbours alone would give it the potential −1/4π.
  return -4 * Math.PI * potential[0];
}

const crystals = [
  { name: "Rock salt", cell: [2, 2, 2], known: 1.747564594633 },
  { name: "The same, from 27,000 ions", cell: [30, 30, 30], known: 1.747564594633 },
  { name: "One layer", cell: [2, 2, 1], known: 1.615542626713 },
  { name: "One chain", cell: [2, 1, 1], known: 2 * Math.LN2 },
];
const constants: number[] = [];
for (const { name, cell, known } of crystals) {
  const constant = await madelung(cell);
  console.log(`${name}: ${constant.toFixed(10)}. Check: that is off by ${Math.abs(constant - known).toExponential(1)}`);
  assert(Math.abs(constant - known) < 1e-9);
  constants.push(constant);
}

// For the picture: the plain sum over the ions within each distance of one of them.
const RADIUS = 12;
const shells = new Map<number, number>();
const { ions, charges } = salt(new Array(3).fill(2 * RADIUS + 1));
for (const [i, ion] of ions.entries()) {
  const square = ion.reduce((sum, x) => sum + (x - RADIUS) ** 2, 0);
  if (square > 0 && square <= RADIUS ** 2)
    shells.set(square, (shells.get(square) ?? 0) - charges[i] / Math.sqrt(square));
}
const squares = [...shells.keys()].sort((a, b) => a - b);
const sums = squares.map((_, last) =>
  squares.slice(0, last + 1).reduce((sum, each) => sum + (shells.get(each) ?? 0), 0),
);

const picture = chart({
  title: "The Madelung constant of rock salt",
  series: [
    { label: "ions in a ball", x: squares.map(Math.sqrt), y: sums, style: "both" },
    { label: "periodic cell", x: [1, RADIUS], y: [constants[0], constants[0]] },
  ],
  x: { label: "radius of the ball, in spacings" },
  y: { label: "sum" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
