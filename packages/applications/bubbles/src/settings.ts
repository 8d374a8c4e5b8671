// A cloud's options, checked and with their defaults.
import { FarfieldError } from "@farfield/core";
import { expect, readObject, readPlace, SUM_OPTIONS, schema } from "@farfield/fmm/internal";
import { dot, pointAt } from "@farfield/mesh/internal";
import { torusGrid } from "./shapes/templates.js";

const { fields, optional, positive, nonNegative, finite, vector, whole } = schema;

const MOST_VERTICES = 2 ** 24;

/** Radii in metres. Within these bounds no power of a length that is needed leaves the range of doubles. */
const [SMALLEST, LARGEST] = [1e-12, 1e12];

const readBubble = fields({
  center: optional(vector(3), [0, 0, 0] as number[]),
  radius: positive,
  ringRadius: optional(positive),
  axis: optional(vector(3)),
  gasPressure: optional(positive),
});

const READERS = {
  bubbles: schema.listOf(readBubble),
  drive: optional(fields({ amplitude: finite, frequency: nonNegative }), { amplitude: 0, frequency: 0 }),
  duration: positive,
  density: optional(positive, 1000),
  surfaceTension: optional(nonNegative, 0.073),
  ambientPressure: optional(nonNegative, 1e5),
  polytropicExponent: optional(positive, 1.4),
  gravity: optional(vector(3), [0, 0, 0] as number[]),
  subdivisions: optional(whole(2, 5), 3),
  bandwidth: optional(whole(0), 6),
  geometry: optional(schema.oneOf(["series", "triangles"])),
  timeStep: optional(positive),
};

export type GivenBubble = schema.Read<typeof readBubble>;
export type Settings = ReturnType<typeof readSettings>;

function checkBubble({ radius, ringRadius, axis }: GivenBubble, path: string): void {
  expect(radius >= SMALLEST && radius <= LARGEST, `${path}.radius`, radius, "give from 1e-12 to 1e12 metres");
  const isRing = ringRadius === undefined || (ringRadius >= 1.4999 * radius && ringRadius <= 20.001 * radius);
  expect(isRing, `${path}.ringRadius`, ringRadius, "give from 1.5 to 20 times the radius of the tube");
  if (axis === undefined) return;
  expect(ringRadius !== undefined, `${path}.axis`, axis, "only a torus has one, so give a ringRadius too");
  expect(Math.hypot(...axis) > 0, `${path}.axis`, axis, "give a direction that is not zero");
}

/** The pressure of the liquid at rest, at a place. */
export const restingPressure = ({ ambientPressure, density, gravity }: Settings, place: ArrayLike<number>): number =>
  ambientPressure + density * dot(pointAt(gravity, 0), pointAt(place, 0));

/** `further` names the options that the caller reads itself. */
export function readSettings(options: unknown, further: readonly string[] = []) {
  const read = fields(READERS, [...SUM_OPTIONS, ...further])("", options);
  const { bubbles, subdivisions, bandwidth, geometry = bandwidth ? "series" : "triangles" } = read;
  expect(bubbles.length > 0, "bubbles", bubbles, "give at least one, such as { center: [0, 0, 0], radius: 1e-5 }");
  const { drive, timeStep = 0 } = read;
  if (drive.amplitude) {
    const longest = 1 / (2 * Math.PI * drive.frequency);
    expect(drive.frequency > 0, "drive.frequency", 0, "give a positive one, or for a step in pressure a gasPressure");
    expect(
      timeStep <= longest,
      "timeStep",
      timeStep,
      `give far less than a radian of the drive, ${longest.toPrecision(3)} s`,
    );
  }
  let vertices = 0;
  for (const [index, bubble] of bubbles.entries()) {
    checkBubble(bubble, `bubbles[${index}]`);
    const [ring, tube] = torusGrid(subdivisions, (bubble.ringRadius ?? 0) / bubble.radius);
    vertices += ring ? ring * tube : 10 * 4 ** subdivisions + 2;
  }
  if (vertices > MOST_VERTICES)
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `The bubbles have ${vertices} vertices, and the limit is ${MOST_VERTICES}; use fewer, or fewer subdivisions.`,
    );
  // A wave of the highest degree needs several vertices.
  const widest = Math.min(20, 2 ** (subdivisions + 1));
  const remedy = `give from 2 to ${widest} with ${subdivisions} subdivisions, or 0 for no filter`;
  expect(bandwidth !== 1 && bandwidth <= widest, "bandwidth", bandwidth, remedy);
  expect(bandwidth > 0 || geometry === "triangles", "geometry", geometry, "without a filter there is no series");
  const given = readObject("options", options);
  const { tolerance = 1e-5 } = given;
  const isTolerance = typeof tolerance === "number" && tolerance >= 1e-10 && tolerance <= 1e-3;
  expect(isTolerance, "tolerance", tolerance, "give a number from 1e-10 to 1e-3");
  return { ...read, geometry, tolerance, place: readPlace(given) };
}
