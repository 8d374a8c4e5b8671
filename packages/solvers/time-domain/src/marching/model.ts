// A march's problem in the frame: its panels, the equation at each, and what the sources send there.
import { FarfieldError } from "@farfield/core";
import { boxAround, minus, norm, type Point, placeOf, pointAt, times } from "@farfield/mesh/internal";
import { type Stencils, stencilsOf } from "../temporal/schemes.js";
import { windingOf } from "./closed.js";
import { DIRECTION, LAG, LEVEL, RATE, TARGET_LENGTH } from "./field/kernel.js";
import type { Targets } from "./field/near.js";
import { Frame } from "./frame.js";
import { LARGEST_NODE } from "./heuristics.js";
import { type Panels, panelsOf, trianglesOf } from "./panels.js";
import { nodesOf } from "./patches/nodes.js";
import type { Settings } from "./settings.js";

/** The most steps that sound may take across the surface, and across an element. */
const [LONGEST_CROSSING, LARGEST_ELEMENT] = [1e5, 100];

/** A signal's slope is a difference over twice this share of a step. */
const NUDGE = 1e-3;

/** The most points into which large elements are split for far targets, roughly. */
const MOST_SPLIT_NODES = 2 ** 20;

const isSmallEnough = ({ radii, patches }: Panels) =>
  radii.every((radius) => radius <= LARGEST_ELEMENT) &&
  (patches || radii.reduce((sum, radius) => sum + Math.floor((radius / LARGEST_NODE) ** 2), 0) <= MOST_SPLIT_NODES);

export class Model {
  readonly settings: Settings;
  readonly frame: Frame;
  readonly panels: Panels;
  readonly stencils: Stencils;
  /** The equations, which hold just behind the panels' centres. */
  readonly targets: Targets;
  /** The local time of step 0, in steps. No sound has reached the surface by then. */
  readonly firstTime: number;
  /** What an equation gives for the value 1 at all places and times. */
  readonly steadySum: number;
  readonly #places: Point[];

  constructor(settings: Settings) {
    const { mesh, timeStep, speedOfSound, mach, enclosed, equation, coupling, relaxation, sources } = settings;
    const { middle, diagonal } = boxAround(mesh.vertices);
    const frame = new Frame(middle, pointAt(mach, 0), speedOfSound * timeStep);
    const corners = enclosed ? mesh.corners.map((own) => own.toReversed()) : mesh.corners;
    const crossing = diagonal / (frame.unit * frame.contraction);
    const { degree, project } = settings;
    const makePanels = () =>
      degree ? nodesOf({ ...mesh, corners }, frame, degree, project) : panelsOf({ ...mesh, corners }, frame);
    const panels = crossing > 1 / LONGEST_CROSSING && crossing <= LONGEST_CROSSING ? makePanels() : undefined;
    if (!panels || !isSmallEnough(panels)) {
      const problem = `timeStep is ${timeStep}, and sound takes ${crossing.toPrecision(3)} of them across the mesh`;
      throw new FarfieldError(
        "LIMIT_EXCEEDED",
        `${problem}; give about the time across an element, and check speedOfSound.`,
      );
    }
    [this.settings, this.frame, this.panels, this.stencils] = [settings, frame, panels, stencilsOf(settings.scheme)];
    const [rate, level, slope] = equation === "plain" ? [0, 1, 0] : [1, relaxation * timeStep, coupling];
    const rows = new Float64Array(TARGET_LENGTH * panels.count);
    for (let panel = 0; panel < panels.count; panel++)
      rows.set(
        [...pointAt(panels.centers, panel), ...times(pointAt(panels.normals, panel), slope), rate, level],
        TARGET_LENGTH * panel,
      );
    [this.targets, this.steadySum] = [
      { rows, panels: panels.originals.map((_, panel) => panel) },
      enclosed ? 0 : level,
    ];
    this.#places = sources.map(({ position }) => frame.placeOf(pointAt(position, 0)));
    const arrivalOf = (place: Point) =>
      frame.leadAt(place) +
      panels.radii.reduce(
        (least, radius, panel) => Math.min(least, norm(minus(pointAt(panels.centers, panel), place)) - radius),
        Infinity,
      );
    this.firstTime = sources.length
      ? Math.floor(this.#places.reduce((least, place) => Math.min(least, arrivalOf(place)), Infinity))
      : 0;
    for (const [index, place] of this.#places.entries()) {
      if (this.isInMedium(place)) continue;
      const problem = `sources[${index}], at ${placeOf(pointAt(sources[index].position, 0))}, is not in the medium`;
      throw new FarfieldError("INVALID_ARGUMENT", `${problem}; move it ${enclosed ? "inside" : "outside"} the mesh.`);
    }
  }

  isInMedium(place: Point): boolean {
    const { panels, settings } = this;
    const winding = panels.areas.reduce((sum, _, panel) => sum + windingOf(trianglesOf(panels, panel), place), 0);
    return Math.abs(winding + Number(settings.enclosed)) < 1e-3;
  }

  /** (a ∂/∂t + γ + n·∇) of the sources' waves at some targets, at a local time less each one's lag. */
  incidentAt({ rows }: Targets, time: number): Float64Array {
    const [{ sources, timeStep }, values] = [this.settings, new Float64Array(rows.length / TARGET_LENGTH)];
    for (const [index, place] of this.#places.entries()) {
      const [{ signal }, sent, strength] = [
        sources[index],
        time - this.frame.leadAt(place),
        this.frame.strength / (4 * Math.PI),
      ];
      const signalAt = (step: number) => (step > 0 ? signal(step * timeStep) : 0);
      for (let target = 0, row = 0; target < values.length; target++, row += TARGET_LENGTH) {
        const x = rows[row] - place[0];
        const y = rows[row + 1] - place[1];
        const z = rows[row + 2] - place[2];
        const distance = Math.sqrt(x * x + y * y + z * z);
        if (distance === 0) continue;
        const arriving =
          (x * rows[row + DIRECTION] + y * rows[row + DIRECTION + 1] + z * rows[row + DIRECTION + 2]) / distance;
        const step = sent - distance - rows[row + LAG];
        const rate = rows[row + RATE] - arriving;
        const slope = rate && (signalAt(step + NUDGE) - signalAt(step - NUDGE)) / (2 * NUDGE);
        const value = (rows[row + LEVEL] - arriving / distance) * signalAt(step) + rate * slope;
        if (!Number.isFinite(value))
          throw new FarfieldError(
            "NOT_FINITE",
            `sources[${index}].signal is ${signalAt(step)} near the time ${step * timeStep}; return a finite number.`,
          );
        values[target] += (strength * value) / distance;
      }
    }
    return values;
  }
}
