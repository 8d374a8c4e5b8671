// What a boundary adds to the cost of a sum over the same points.
import { type AxisCondition, evaluate, type Info, laplace3d } from "@farfield/fmm";
import { clouds, randomStrengths, seededRandom } from "@farfield/testing";
import type { Options } from "./options.js";
import { layOut } from "./tables.js";

/** A periodic sum may cost this many open ones. */
const BOUND = 1.4;

const [CUBE, OBLONG] = [
  [1, 1, 1],
  [1, 1.37, 2.9],
];
const PERIODIC: AxisCondition[] = ["periodic", "periodic", "periodic"];

const CELLS: readonly { name: string; cell: number[]; axes: AxisCondition[]; isBounded?: boolean }[] = [
  { name: "cube", cell: CUBE, axes: PERIODIC, isBounded: true },
  { name: "1 × 1.37 × 2.9", cell: OBLONG, axes: PERIODIC, isBounded: true },
  { name: "1 × 7.3 × 10", cell: [1, 7.3, 10], axes: PERIODIC },
  { name: "cube, z open", cell: CUBE, axes: ["periodic", "periodic", "open"] },
  { name: "cube, walls on z", cell: CUBE, axes: ["periodic", "periodic", "dirichlet"] },
  { name: "cube, all walls", cell: CUBE, axes: ["dirichlet", "dirichlet", "dirichlet"] },
];

/** Times `evaluate` on an even, neutral cloud with and without each boundary, in turns. */
export async function cellCosts(options: Options): Promise<{ text: string; holds: boolean }> {
  const { points: [count] = [1e6], tolerance: tolerances = [1e-3, 1e-6, 1e-9], runs } = options;
  const random = seededRandom(1);
  const [points, strengths] = [clouds.cube(count, random), randomStrengths(count, random)];
  const mean = strengths.reduce((sum, charge) => sum + charge) / count;
  const problem = {
    ...{ kernel: laplace3d(), outputs: ["potential", "gradient"] as const },
    ...{ charges: strengths.map((charge) => charge - mean), threads: options.threads[0], backend: options.backend[0] },
  };
  const rows = [["cell", "tolerance", "open s", "cell s", "ratio", "grid", "error", ""]];
  let holds = true;
  for (const { name, cell, axes, isBounded } of CELLS) {
    const sources = points.map((x, index) => x * cell[index % 3]);
    for (const tolerance of tolerances) {
      const best: Info[] = [];
      for (let run = 0; run < runs; run++) {
        for (const [index, boundary] of [undefined, { cell, axes }].entries()) {
          const { info } = await evaluate({ ...problem, sources, boundary, tolerance });
          if (run === 0 || info.seconds < best[index].seconds) best[index] = info;
        }
      }
      const [open, closed] = best.map(({ seconds }) => seconds);
      const { lattice, estimatedError = 0 } = best[1];
      const isOver = isBounded && closed > BOUND * open;
      if (isOver) holds = false;
      const figures = [open, closed, closed / open].map((figure) => figure.toFixed(2));
      const details = [
        lattice?.divisions.join(" ") ?? "",
        estimatedError.toExponential(1),
        isOver ? `over ${BOUND}` : "",
      ];
      rows.push([name, tolerance.toExponential(), ...figures, ...details]);
    }
  }
  return { text: layOut(rows), holds };
}
