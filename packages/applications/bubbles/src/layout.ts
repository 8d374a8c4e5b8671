// Where each bubble's numbers lie in the arrays of the whole cloud, and the shapes that they start with.
import { FarfieldError } from "@farfield/core";
import { boxAround, cross, minus, norm, type Point, pointAt, times, unit } from "@farfield/mesh/internal";
import type { GivenBubble, Settings } from "./settings.js";
import { FIELDS, type Filter, filterOf } from "./shapes/filter.js";
import { sphereTemplate, type Template, torusGrid, torusTemplate } from "./shapes/templates.js";

/** One bubble of a cloud. */
export interface Part {
  readonly template: Template;
  readonly filter: Filter;
  /** Where it started, from the cloud's origin. Its coefficients give places from there. */
  readonly start: Point;
  /** Its vertices among all. */
  readonly first: number;
  readonly count: number;
  /** Where its coefficients begin among all. */
  readonly offset: number;
}

export interface Layout {
  /** The middle of the cloud. All places within it are taken from there, so a far offset costs no digits. */
  readonly origin: Point;
  readonly parts: readonly Part[];
  readonly vertexCount: number;
  readonly coefficientCount: number;
  /** The most vertices of one bubble. */
  readonly largest: number;
}

/** The most that a cloud may span, in its smallest radius. The places of vertices then still have seven digits. */
const WIDEST = 1e9;

/** The most numbers in the filters of a cloud, which has one for each size of torus. */
const MOST_FILTER_ENTRIES = 2 ** 25;

export const coefficientsOf = (all: Float64Array, { offset, filter }: Part): Float64Array =>
  all.subarray(offset, offset + FIELDS * filter.size);

function checkSpan(bubbles: readonly GivenBubble[], diagonal: number): void {
  const radii = Float64Array.from(bubbles, ({ radius }) => radius).sort();
  const span = diagonal + radii[radii.length - 1];
  if (span <= WIDEST * radii[0]) return;
  const problem = `The cloud spans ${span.toPrecision(3)} m, which is over 1e9 times its smallest radius`;
  throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; give all lengths in metres, and run far groups apart.`);
}

/** The template of each bubble. Those of one shape share it, whatever their sizes. */
function shapesOf({ bubbles, subdivisions, bandwidth }: Settings): Pick<Part, "template" | "filter">[] {
  const ratios = bubbles.map(({ radius, ringRadius = 0 }) => Number((ringRadius / radius).toPrecision(14)));
  const kinds = [...new Set(ratios)];
  const onTori = kinds.map((ratio) => torusGrid(subdivisions, ratio)).reduce((sum, [a, b]) => sum + a * b, 0);
  if (onTori * (bandwidth + 1) ** 2 > MOST_FILTER_ENTRIES)
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      "The filters of the tori would take over 2 GB; use fewer subdivisions, a smaller bandwidth or fewer shapes of torus.",
    );
  const shapes = new Map(
    kinds.map((ratio) => {
      const template = ratio ? torusTemplate(subdivisions, ratio) : sphereTemplate(subdivisions);
      return [ratio, { template, filter: filterOf(template, bandwidth) }];
    }),
  );
  return ratios.flatMap((ratio) => shapes.get(ratio) ?? []);
}

export function layOut(settings: Settings): Layout {
  const { bubbles } = settings;
  const { middle: origin, diagonal } = boxAround(bubbles.flatMap(({ center }) => center));
  checkSpan(bubbles, diagonal);
  let [vertexCount, coefficientCount, largest] = [0, 0, 0];
  const parts = shapesOf(settings).map(({ template, filter }, index): Part => {
    const [first, count, offset] = [vertexCount, template.weights.length, coefficientCount];
    [vertexCount, coefficientCount] = [first + count, offset + FIELDS * filter.size];
    largest = Math.max(largest, count);
    return { template, filter, start: minus(pointAt(bubbles[index].center, 0), origin), first, count, offset };
  });
  return { origin, parts, vertexCount, coefficientCount, largest };
}

/** Where a template's x, y and z point. */
export function frameAround(axis: readonly number[] = [0, 0, 1]): Point[] {
  const z = times(pointAt(axis, 0), 1 / Math.hypot(...axis));
  const side = cross([0, 1, 0], z);
  const x = norm(side) > 0.5 ? unit(side) : unit(cross([1, 0, 0], z));
  return [x, cross(z, x), z];
}

/** The coefficients of the bubbles at rest. */
export function startOf({ bubbles }: Settings, { parts, coefficientCount, largest }: Layout): Float64Array {
  const [all, values] = [new Float64Array(coefficientCount), new Float64Array(FIELDS * largest)];
  for (const [index, part] of parts.entries()) {
    const { vertices } = part.template.mesh;
    const [x, y, z] = frameAround(bubbles[index].axis).map((own) => times(own, bubbles[index].radius));
    for (let vertex = 0; vertex < part.count; vertex++)
      for (let axis = 0, at = 3 * vertex; axis < 3; axis++)
        values[FIELDS * vertex + axis] =
          x[axis] * vertices[at] + y[axis] * vertices[at + 1] + z[axis] * vertices[at + 2];
    part.filter.analyse(values, coefficientsOf(all, part));
  }
  return all;
}
