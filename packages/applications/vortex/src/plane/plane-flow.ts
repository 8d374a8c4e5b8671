// The discrete vortex method of Gu and Li ("Convolution quadrature time-domain boundary element method for
// two-dimensional aeroacoustic noise prediction"). In each step the vortices move with the flow and take a random walk,
// those that enter a body are absorbed, near ones merge, and the walls shed their slip as new ones.
import {
  checkFinite,
  countPoints,
  FarfieldError,
  type RunOptions,
  run,
  runSync,
  type SavedFlow,
  type Work,
} from "@farfield/core";
import { laplace2d } from "@farfield/fmm";
import {
  evaluation,
  joined,
  RUN_OPTIONS,
  readObject,
  readRunOptions,
  readTolerance,
  SUM_OPTIONS,
  schema,
} from "@farfield/fmm/internal";
import { integrate, integrators } from "@farfield/numerics";
import { seededRandom } from "@farfield/samples";
import type { Place } from "../element-sum.js";
import { checkLength } from "../elements/systems.js";
import { bytesFor, MERGING_BOUND, MERGING_REACH, SHEDDING_OFFSET } from "../heuristics.js";
import { atPlace, type PlaceOptions, readOwnPlace } from "../place.js";
import { checkBounded, EvenStepper } from "../simulation.js";
import { blobVelocity } from "./blob-sum.js";
import { merge } from "./merge.js";
import { readBodies } from "./outlines.js";
import { Sheet } from "./sheet.js";
import type { Load, PlaneFlow, PlaneFlowOptions, PlaneVortices } from "./types.js";

const { fields, nonNegative, oneOf, optional, positive, vector, whole } = schema;

/** A step's random numbers are seeded by its number times this, plus the seed. */
const SEEDS = 2 ** 24;

const readPlane = fields(
  {
    ...{ bodies: readBodies, freestream: vector(2), viscosity: nonNegative, timeStep: positive },
    ...{ seed: optional(whole(0, SEEDS - 1), 1), coreRadius: optional(positive), merging: optional(nonNegative, 1) },
    integrator: optional(oneOf(integrators), "euler"),
  },
  SUM_OPTIONS,
);

type Settings = schema.Read<typeof readPlane> & { readonly tolerance: number; readonly place: PlaceOptions };
type State = { readonly positions: Float64Array; readonly circulations: Float64Array; readonly forces: Float64Array };

class Motion {
  readonly settings: Settings;
  readonly speed: number;
  private readonly sheet: Sheet;
  /** The mean length of each body's panels. */
  private readonly spacings: readonly number[];

  constructor(settings: Settings) {
    [this.settings, this.speed] = [settings, Math.hypot(...settings.freestream)];
    this.sheet = new Sheet(settings.bodies);
    this.spacings = settings.bodies.map(
      ({ panels }) => panels.reduce((sum, { length }) => sum + length, 0) / panels.length,
    );
  }

  async velocityAt(vortices: PlaneVortices, targets: ArrayLike<number>, options: RunOptions): Promise<Float64Array> {
    const { freestream, tolerance, coreRadius = Math.min(...this.spacings) } = this.settings;
    const induced = await this.run(
      vortices,
      (place) => blobVelocity(place, { ...vortices, coreRadius, tolerance }, targets),
      options,
    );
    return induced.map((value, at) => value + freestream[at % 2]);
  }

  async next(state: State, step: number, { signal }: RunOptions): Promise<State> {
    const { bodies, integrator, timeStep, viscosity, seed } = this.settings;
    const { circulations } = state;
    const rate = (positions: Float64Array) => {
      checkBounded(positions, step);
      return this.velocityAt({ positions, circulations }, positions, { signal });
    };
    const moved = await integrate(integrator, rate, state.positions, 0, timeStep);
    const random = seededRandom(step * SEEDS + seed);
    // The force on a body is the rate at which it takes impulse Γ·(y, −x) from the flow.
    const [absorbed, forces] = [bodies.map(() => 0), new Float64Array(2 * bodies.length)];
    const take = (body: number, x: number, y: number, circulation: number) => {
      const [cornerX, cornerY] = bodies[body].corners[0];
      forces[2 * body] += (circulation * (y - cornerY)) / timeStep;
      forces[2 * body + 1] -= (circulation * (x - cornerX)) / timeStep;
    };
    const [places, strengths]: number[][] = [[], []];
    for (const [vortex, circulation] of circulations.entries()) {
      const [way, angle] = [Math.sqrt(-4 * viscosity * timeStep * Math.log(random())), 2 * Math.PI * random()];
      const [x, y] = [moved[2 * vortex] + way * Math.cos(angle), moved[2 * vortex + 1] + way * Math.sin(angle)];
      const body = bodies.findIndex((outline) => outline.holds(x, y));
      if (body < 0) {
        places.push(x, y);
        strengths.push(circulation);
      } else {
        absorbed[body] += circulation;
        take(body, x, y, circulation);
      }
    }
    const kept = this.merged({ positions: Float64Array.from(places), circulations: Float64Array.from(strengths) });
    checkBounded(kept.positions, step);
    const shed = await this.shed(kept, absorbed, { signal });
    for (const [panel, body] of this.sheet.owners.entries())
      take(body, shed.positions[2 * panel], shed.positions[2 * panel + 1], -shed.circulations[panel]);
    return {
      positions: joined([kept.positions, shed.positions]),
      circulations: joined([kept.circulations, shed.circulations]),
      forces,
    };
  }

  private merged(vortices: PlaneVortices): PlaneVortices {
    const { bodies, merging } = this.settings;
    if (merging === 0 || vortices.circulations.length === 0) return vortices;
    const reachAt = (x: number, y: number) =>
      MERGING_REACH *
      bodies.reduce(
        (least, own, body) => Math.min(least, this.spacings[body] * (1 + own.distanceTo(x, y) / own.size)),
        Infinity,
      );
    const isFree = (x: number, y: number) => !bodies.some((outline) => outline.holds(x, y));
    return merge(vortices, { reachAt, isFree, bound: (merging * MERGING_BOUND * this.speed) / MERGING_REACH ** 2 });
  }

  /** A vortex beside each panel. Together, those of a body give back what it absorbed. */
  private async shed(
    vortices: PlaneVortices,
    absorbed: readonly number[],
    options: RunOptions,
  ): Promise<PlaneVortices> {
    const [{ panels, middles }, { freestream, tolerance }] = [this.sheet, this.settings];
    const sum = {
      kernel: laplace2d(),
      sources: vortices.positions,
      charges: vortices.circulations,
      targets: middles,
      tolerance,
    };
    const { potential } = await this.run(vortices, (place) => evaluation<"potential">({ ...sum, ...place }), options);
    const stream = potential.map(
      (own, at) =>
        own + freestream[0] * (middles[2 * at + 1] - middles[1]) - freestream[1] * (middles[2 * at] - middles[0]),
    );
    const beside = panels.flatMap(({ middle: [x, y], tangent, length }) => [
      x + SHEDDING_OFFSET * length * tangent[1],
      y - SHEDDING_OFFSET * length * tangent[0],
    ]);
    return {
      positions: Float64Array.from(beside),
      circulations: Float64Array.from(this.sheet.solve(stream, absorbed)),
    };
  }

  private run<Result>(
    { circulations: { length } }: PlaneVortices,
    work: (place: Place) => Work<Result>,
    options: RunOptions,
  ) {
    return run(
      atPlace(this.settings.place, { what: `${length} vortices`, bytes: bytesFor(length, 0, 0) }, work),
      options,
    );
  }
}

class Flow extends EvenStepper<State> implements PlaneFlow {
  readonly #motion: Motion;

  constructor(motion: Motion, saved: unknown) {
    const { bodies, timeStep } = motion.settings;
    const start = {
      positions: new Float64Array(0),
      circulations: new Float64Array(0),
      forces: new Float64Array(2 * bodies.length),
    };
    super(start, timeStep, (state, step, options) => motion.next(state, step, options), saved, [
      "positions",
      "circulations",
    ]);
    checkLength("saved.arrays.positions", this.state.positions, 2, this.state.circulations.length, "vortices");
    this.#motion = motion;
  }

  get vortices(): PlaneVortices {
    return { positions: this.state.positions.slice(), circulations: this.state.circulations.slice() };
  }

  get outlines(): Float64Array[] {
    return this.#motion.settings.bodies.map(({ panels }) => Float64Array.from(panels.flatMap(({ from }) => from)));
  }

  get loads(): Load[] {
    const { settings, speed } = this.#motion;
    const [u, v] = settings.freestream.map((part) => part / speed);
    return settings.bodies.map((outline, body) => {
      const [x, y] = this.state.forces.subarray(2 * body);
      const scale = (speed ** 2 * outline.widthAlong([-v, u])) / 2;
      return { force: [x, y], drag: (x * u + y * v) / scale, lift: (y * u - x * v) / scale };
    });
  }

  async velocityAt(targets: ArrayLike<number>, options: RunOptions = {}): Promise<Float64Array> {
    countPoints("targets", targets, 2);
    runSync(checkFinite("targets", targets));
    return this.#motion.velocityAt(this.state, targets, readRunOptions(readObject("options", options, RUN_OPTIONS)));
  }
}

/**
 * A viscous stream around bodies in the plane, which starts from rest and sheds vortices.
 *
 * @param saved What `save` returned for a flow with the same options, to go on from there.
 * @example
 * ```ts
 * const bodies = [{ shape: "circle", diameter: 1 }] as const;
 * const flow = createPlaneFlow({ bodies, freestream: [1, 0], viscosity: 1e-5, timeStep: 0.05 });
 * await flow.advance(20);
 * console.log(flow.loads[0].drag);
 * ```
 */
export function createPlaneFlow(options: PlaneFlowOptions, saved?: SavedFlow): PlaneFlow {
  const [settings, given] = [readPlane("", options), readObject("options", options)];
  if (settings.freestream.every((part) => part === 0))
    throw new FarfieldError("INVALID_ARGUMENT", "freestream is zero, so nothing would move; give a velocity.");
  return new Flow(new Motion({ ...settings, tolerance: readTolerance(given), place: readOwnPlace(given) }), saved);
}
