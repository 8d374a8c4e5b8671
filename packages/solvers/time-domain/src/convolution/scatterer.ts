// Rigid walls at one complex frequency. With the double layer Dp = ∫ p·∂G/∂n, and normals that point out of the bodies,
//
//   p/2 − Dp = p_sources  on the walls,        p = p_sources + Dp  outside.
//
// The pressure is constant on each panel. Sums over the panels' middles are fast, and `near.ts` completes them.
import { type ComplexNumber, FarfieldError, type RunOptions, run } from "@farfield/core";
import { createPlan, evaluate, laplace2d } from "@farfield/fmm";
import { stepOf } from "@farfield/fmm/internal";
import { gmres } from "@farfield/solver-krylov";
import { MOST_DIRECT_PANELS, TIGHTEST_SOLVE } from "./heuristics.js";
import { transformedKernel } from "./kernel.js";
import { type Corrections, layerCorrections, sourceCorrections } from "./near.js";
import type { Waves2dOptions } from "./types.js";
import type { Walls } from "./walls.js";

export type SumSettings = Pick<Waves2dOptions, "allowDirect" | "backend" | "threads">;

export interface Scene {
  readonly walls: Walls;
  readonly sources: Float64Array;
  readonly targets: Float64Array;
  readonly speedOfSound: number;
  readonly sums: SumSettings;
  /** For messages. */
  readonly nameOfSource: (source: number) => string;
}

/** Of all sources, as complex numbers. */
export type Strengths = { readonly [Input in "charges" | "dipoles"]?: Float64Array };

const INPUTS = ["charges", "dipoles"] as const;

/** The static double layer of the pressure 1. By Gauss it is −1 in a body, −½ on its wall and 0 outside. */
async function windingAt({ walls, sums }: Scene, targets: Float64Array, near: Corrections, options: RunOptions) {
  const { panels, middles: sources } = walls;
  const dipoles = panels.flatMap(({ nx, ny, length }) => [nx * length, ny * length]);
  const { backend, threads } = sums;
  const sum = { kernel: laplace2d(), sources, targets, backend, threads, tolerance: TIGHTEST_SOLVE };
  const missed = near.addProduct(new Float64Array(sources.length).fill(1), new Float64Array(targets.length));
  // A plan, since `evaluate` would raise its order in vain to find the digits of zero.
  const plan = await createPlan({ ...sum, inputs: ["dipoles"], ...options });
  try {
    return (await plan.apply({ dipoles }, options)).potential.map((value, at) => value + missed[2 * at]);
  } finally {
    plan.dispose();
  }
}

/** Refuses points on or in a body. Returns the corrections of the double layer there. */
async function checkOutside(
  scene: Scene,
  points: Float64Array,
  nameOf: (point: number) => string,
  options: RunOptions,
): Promise<Corrections> {
  const near = await run(layerCorrections(scene.walls, points, nameOf), options);
  const point = (await windingAt(scene, points, near, options)).findIndex((winding) => winding < -0.5);
  if (point < 0) return near;
  const place = `(${points[2 * point]}, ${points[2 * point + 1]})`;
  throw new FarfieldError("INVALID_ARGUMENT", `${nameOf(point)} is ${place}, inside a body; move it outside.`);
}

type Near = Record<"walls" | "targets" | "charges" | "dipoles", Corrections>;

export class Scatterer {
  readonly schemes = new Set<string>();
  iterations = 0;
  private readonly scene: Scene;
  private readonly near: Near;

  private constructor(scene: Scene, near: Near) {
    [this.scene, this.near] = [scene, near];
  }

  /** Checks where everything lies, and does what all frequencies share. */
  static async of(scene: Scene, options: RunOptions): Promise<Scatterer> {
    const { walls, sources, targets, nameOfSource: nameOf } = scene;
    await run(walls.checkApart(), options);
    const own = await run(layerCorrections(walls), options);
    for (const [index, winding] of (await windingAt(scene, walls.middles, own, options)).entries()) {
      if (Math.abs(winding + 0.5) > 0.5) {
        const { body, x, y } = walls.panels[index];
        const problem = `${walls.path}[${body}] is inside a body at (${x}, ${y})`;
        throw new FarfieldError("BAD_MESH", `${problem}; give outlines that neither cross nor hold each other.`);
      }
      // The diagonal takes what the one-point rule misses farther away, which would else be of the first order.
      own.set(index, index, -0.5 - winding);
    }
    await checkOutside(scene, sources, nameOf, options);
    return new Scatterer(scene, {
      walls: own,
      targets: await checkOutside(scene, targets, (target) => `Point ${target} of targets`, options),
      ...(await run(sourceCorrections(walls, sources, nameOf), options)),
    });
  }

  /** The complex pressure at the targets. */
  async fieldAt(s: ComplexNumber, strengths: Strengths, tolerance: number, options: RunOptions): Promise<Float64Array> {
    const { walls, sources, targets, speedOfSound, sums } = this.scene;
    const { middles, panels } = walls;
    const common = { ...sums, kernel: transformedKernel(s, speedOfSound), tolerance };
    const incidentAt = async (points: Float64Array, from: number, to: number) =>
      (await evaluate({ ...common, ...strengths, sources, targets: points, ...stepOf(options, from, to) })).potential;
    const field = await incidentAt(targets, 0, 0.1);
    if (panels.length === 0) return field;

    const rhs = await incidentAt(middles, 0.1, 0.2);
    for (const input of INPUTS) if (strengths[input]) this.near[input].addProduct(strengths[input], rhs);
    const dipolesOf = (pressure: Float64Array) => {
      const dipoles = new Float64Array(4 * panels.length);
      for (let at = 0; at < pressure.length; at++) {
        const { nx, ny, length } = panels[at >> 1];
        dipoles[2 * at - (at & 1)] = pressure[at] * nx * length;
        dipoles[2 * at - (at & 1) + 2] = pressure[at] * ny * length;
      }
      return dipoles;
    };
    const allowDirect = sums.allowDirect !== false && panels.length <= MOST_DIRECT_PANELS;
    const plan = await createPlan({
      ...common,
      allowDirect,
      sources: middles,
      inputs: ["dipoles"],
      ...stepOf(options, 0.2, 0.4),
    });
    try {
      const operator = async (pressure: Float64Array) => {
        const { potential } = await plan.apply({ dipoles: dipolesOf(pressure) }, { signal: options.signal });
        return this.near.walls.addProduct(pressure, potential).map((layer, at) => pressure[at] / 2 - layer);
      };
      const { solution, iterations } = await gmres({ operator, rhs, complex: true, tolerance, signal: options.signal });
      this.iterations += iterations;
      this.schemes.add(plan.info.scheme);
      const layer = { sources: middles, dipoles: dipolesOf(solution), targets };
      const { potential } = await evaluate({ ...common, ...layer, ...stepOf(options, 0.9, 1) });
      return this.near.targets.addProduct(solution, field).map((value, at) => value + potential[at]);
    } finally {
      plan.dispose();
    }
  }
}
