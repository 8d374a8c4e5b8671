import { expect, schema } from "@farfield/fmm/internal";
import { seededRandom } from "@farfield/samples";
import { MOST_SEGMENTS } from "./heuristics.js";
import type { RoughOptions } from "./types.js";

const { fields, finite, nonNegative, optional, positive, whole } = schema;

const readOptions = fields({
  ...{ from: finite, to: finite, segments: whole(2, MOST_SEGMENTS) },
  ...{ rmsHeight: nonNegative, correlationLength: positive, seed: optional(whole(0, Number.MAX_SAFE_INTEGER), 1) },
});

/** Bumps in a correlation length, and how many of them on each side reach a point. */
const [DENSITY, REACH] = [4, 16];

/**
 * The vertices of a random profile about z = 0, with Gaussian heights and a Gaussian correlation. Other numbers of
 * segments, or another right end, sample the same profile.
 */
export function roughInterface(options: RoughOptions): Float64Array {
  const { from, to, segments, rmsHeight, correlationLength, seed } = readOptions("", options);
  expect(to > from, "to", to, `give more than from, which is ${from}`);
  const width = (to - from) / segments;
  const remedy = `segments of ${width.toPrecision(3)} m cannot follow that, so give at least their width`;
  expect(rmsHeight === 0 || correlationLength >= width, "correlationLength", correlationLength, remedy);

  // White noise, smoothed by bumps exp(−2d²/ℓ²) whose squares add up to 1.
  const bumpsPerSegment = DENSITY * Math.min(1, width / correlationLength);
  const random = seededRandom(seed);
  const noise = new Float64Array(Math.ceil(segments * bumpsPerSegment) + 2 * REACH + 1).map(
    () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random()),
  );
  const scale = rmsHeight * Math.sqrt(2 / (DENSITY * Math.sqrt(Math.PI)));
  const vertices = new Float64Array(2 * segments + 2);
  for (let vertex = 0; vertex <= segments; vertex++) {
    const place = REACH + vertex * bumpsPerSegment;
    vertices[2 * vertex] = from + vertex * width;
    for (let bump = Math.ceil(place - REACH); bump <= place + REACH; bump++)
      vertices[2 * vertex + 1] += scale * noise[bump] * Math.exp(-2 * ((bump - place) / DENSITY) ** 2);
  }
  return vertices;
}
