// The weights with which a near panel's past steps reach a target: the kernel times the stencils, integrated over the panel.
import { cross, dot, minus, norm, type Point, pointAt, unit } from "@farfield/mesh/internal";
import { gaussLegendre, triangleRule } from "@farfield/numerics";
import type { Stencils } from "../../temporal/schemes.js";
import { LARGEST_PART, NARROW_ANGLE, WIDEST_ANGLE } from "../heuristics.js";
import { fanOf, halvesOf, middleOf, type Panels, spanOf, type Triangle, trianglesOf } from "../panels.js";
import { PatchQuadrature, type Term } from "../patches/quadrature.js";
import { DIRECTION, fluxFactors, LAG, LEVEL, numbers, RATE, valueFactors } from "./kernel.js";
import { Moments } from "./moments.js";

const [COARSE, FINE] = [2, 4].map((degree) => {
  const { nodes, weights } = triangleRule(degree);
  return Float64Array.from(nodes.flatMap((node, at) => [...node, weights[at] / (8 * Math.PI)]));
});
const LINE = gaussLegendre(5, 0, 1);

/** A target on a panel would have it split for ever. */
const DEEPEST = 60;

/** A triangle with its measures, and its halves once they are needed. */
interface Part {
  readonly corners: Triangle;
  readonly middle: Point;
  readonly radius: number;
  readonly span: Point;
  halves?: Part[];
}

function partOf(corners: Triangle): Part {
  const middle = middleOf(corners);
  return {
    corners,
    middle,
    radius: Math.max(...corners.map((own) => norm(minus(own, middle)))),
    span: spanOf(corners),
  };
}

/** Halves are kept down to this depth, where many targets share them. */
const KEPT_DEPTH = 2;

export class NearWeights {
  readonly value: Moments;
  readonly flux: Moments;
  /** The least whole delay of the present pair, and how many there are. */
  first = 0;
  count = 0;
  readonly #panels: Panels;
  readonly #parts: Part[][];
  readonly #encounter = {
    distance: 0.5,
    inverse: 0.5,
    leaving: 0.5,
    arriving: 0.5,
    facing: 0.5,
    rate: 0.5,
    level: 0.5,
  };
  #target: Float64Array = new Float64Array(0);
  #hasFlux = false;
  readonly #quadrature: PatchQuadrature | undefined;
  /** Of the elements of high order that the present target has met. */
  readonly #terms = new Map<number, Term[]>();

  constructor(panels: Panels, stencils: Stencils) {
    [this.#panels, this.value, this.flux] = [panels, new Moments(stencils), new Moments(stencils)];
    this.#quadrature = panels.patches && new PatchQuadrature(panels.patches);
    this.#parts = panels.patches ? [] : panels.corners.map((_, panel) => trianglesOf(panels, panel).map(partOf));
  }

  /** Finds the delays between a target's row and a panel. */
  measure(target: Float64Array, panel: number): void {
    const { centers, corners } = this.#panels.patches ?? this.#panels;
    const x = centers[3 * panel] - target[0];
    const y = centers[3 * panel + 1] - target[1];
    const z = centers[3 * panel + 2] - target[2];
    const distance = Math.sqrt(x * x + y * y + z * z);
    let least = distance;
    let most = 0;
    for (const corner of corners[panel]) {
      const dx = corner[0] - target[0];
      const dy = corner[1] - target[1];
      const dz = corner[2] - target[2];
      least = distance && Math.min(least, (dx * x + dy * y + dz * z) / distance);
      most = Math.max(most, dx * dx + dy * dy + dz * dz);
    }
    this.first = Math.floor(Math.max(0, least) + target[LAG]);
    this.count = Math.floor(Math.sqrt(most) + target[LAG]) - this.first + 1;
  }

  /** Finds the moments too. The target may lie just behind the centre of its `own` panel. */
  integrate(target: Float64Array, panel: number, own: number | undefined, hasFlux: boolean): void {
    this.measure(target, panel);
    if (target !== this.#target && this.#quadrature) this.#terms.clear();
    this.#target = target;
    this.#hasFlux = hasFlux;
    this.#encounter.rate = target[RATE];
    this.#encounter.level = target[LEVEL];
    this.value.start(this.first, this.count);
    if (hasFlux) this.flux.start(this.first, this.count);
    if (this.#quadrature) this.#addNode(this.#quadrature, panel, own);
    else if (panel === own) this.#addOwn(panel);
    else for (const part of this.#parts[panel]) this.#addPart(part, 0);
  }

  #addNode(quadrature: PatchQuadrature, panel: number, own: number | undefined): void {
    const [{ originals }, { size }, lag] = [this.#panels, quadrature, this.#target[LAG]];
    const [element, node] = [Math.floor(originals[panel] / size), originals[panel] % size];
    const ownNode =
      own !== undefined && Math.floor(originals[own] / size) === element ? originals[own] % size : undefined;
    const terms = this.#terms.get(element) ?? quadrature.termsOf(this.#target, element, ownNode);
    this.#terms.set(element, terms);
    for (const { delay, factors, shares } of terms)
      this.value.add(delay + lag, shares[node] * factors[0], shares[node] * factors[1], shares[node] * factors[2]);
  }

  #addPart(part: Part, depth: number): void {
    const { corners, middle, radius, span } = part;
    const target = this.#target;
    const angle =
      radius / Math.sqrt((middle[0] - target[0]) ** 2 + (middle[1] - target[1]) ** 2 + (middle[2] - target[2]) ** 2);
    if (angle > WIDEST_ANGLE || radius > LARGEST_PART) {
      const halves = part.halves ?? halvesOf(corners).map(partOf);
      if (depth < KEPT_DEPTH || radius > LARGEST_PART) part.halves = halves;
      if (depth < DEEPEST) for (const half of halves) this.#addPart(half, depth + 1);
      return;
    }
    const rule = angle < NARROW_ANGLE ? COARSE : FINE;
    const encounter = this.#encounter;
    const a = corners[0];
    const b = corners[1];
    const c = corners[2];
    const facing = span[0] * target[DIRECTION] + span[1] * target[DIRECTION + 1] + span[2] * target[DIRECTION + 2];
    for (let at = 0; at < rule.length; at += 3) {
      const x = target[0] - a[0] - rule[at] * (b[0] - a[0]) - rule[at + 1] * (c[0] - a[0]);
      const y = target[1] - a[1] - rule[at] * (b[1] - a[1]) - rule[at + 1] * (c[1] - a[1]);
      const z = target[2] - a[2] - rule[at] * (b[2] - a[2]) - rule[at + 1] * (c[2] - a[2]);
      const distance = Math.sqrt(x * x + y * y + z * z);
      encounter.distance = distance;
      encounter.inverse = 1 / distance;
      encounter.leaving = rule[at + 2] * (span[0] * x + span[1] * y + span[2] * z) * encounter.inverse;
      encounter.arriving =
        (target[DIRECTION] * x + target[DIRECTION + 1] * y + target[DIRECTION + 2] * z) * encounter.inverse;
      encounter.facing = rule[at + 2] * facing;
      const factors = valueFactors(numbers, encounter);
      this.value.add(distance + target[LAG], factors[0], factors[1], factors[2]);
      if (!this.#hasFlux) continue;
      const [[steady, rising], weight] = [fluxFactors(numbers, encounter), rule[at + 2] * norm(span)];
      this.flux.add(distance + target[LAG], weight * steady, weight * rising, 0);
    }
  }

  /**
   * In polar coordinates, with the rim at ρ(θ) and n = b·ν, the panel itself gives
   *   (a u′ + γu + b g)/2 + ∫ dθ/4π [b u/ρ + ∫₀^ρ (b (1 − s/ρ) u″ + a g′ + γ g)(t − s) ds].
   * The term in u is the finite part of the hypersingular integral, and the rest has no singularity.
   */
  #addOwn(panel: number): void {
    const [{ centers, normals, corners }, target] = [this.#panels, this.#target];
    const [rate, level, coupling] = [target[RATE], target[LEVEL], dot(pointAt(target, 1), pointAt(normals, panel))];
    const addRay = (length: number, weight: number) => {
      this.value.add(0, (weight * coupling) / length, 0, 0);
      for (let from = 0; from < length; from++) {
        const width = Math.min(1, length - from);
        for (const [k, node] of LINE.nodes.entries()) {
          const [delay, share] = [from + node * width, weight * width * LINE.weights[k]];
          this.value.add(delay, 0, 0, share * coupling * (1 - delay / length));
          if (this.#hasFlux) this.flux.add(delay, share * level, share * rate, 0);
        }
      }
    };
    this.value.add(0, level / 2, rate / 2, 0);
    if (this.#hasFlux) this.flux.add(0, coupling / 2, 0, 0);
    for (const [center, start, end] of fanOf(corners[panel], pointAt(centers, panel))) {
      // A point of the side lies at h·sinh v from the foot of the height h. Then ρ = h·cosh v, and dθ = dv/cosh v.
      const along = unit(minus(end, start));
      const height = norm(cross(minus(start, center), along));
      const [from, to] = [start, end].map((own) => Math.asinh(dot(minus(own, center), along) / height));
      const pieces = Math.ceil(to - from);
      for (let piece = 0; piece < pieces; piece++) {
        for (const [k, node] of LINE.nodes.entries()) {
          const stretch = Math.cosh(from + ((piece + node) * (to - from)) / pieces);
          addRay(height * stretch, (LINE.weights[k] * (to - from)) / (pieces * stretch * 4 * Math.PI));
        }
      }
    }
  }
}
