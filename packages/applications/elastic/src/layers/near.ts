// What the one-point rule misses near a segment. Green's tensor less Kelvin's static one is continuous, so only Kelvin's
// is integrated, in closed form. Vectors are taken along the tangent and the normal, (a, b) leads from the target to the
// source, and a tensor is its entries tt, tn, nt, nn.
import type { Work } from "@farfield/core";
import type { Polyline } from "../polyline.js";
import type { Solid } from "../solids.js";
import { BLOCK, BlockMatrix, type BlockRow } from "./block-matrix.js";

const EULER_GAMMA = 0.5772156649015329;

/** 4πμ times Kelvin's tensor, from log r, a²/r², ab/r² and b²/r², or from their integrals. */
const single = (kappa: number, [log, aa, ab, bb]: readonly number[]) =>
  [aa, ab, ab, bb].map((entry, at) => (1 - kappa) * entry - (at % 3 === 0 ? (1 + kappa) * log : 0));

/** 2π times its traction, from a/r², b/r², a²b/r⁴, ab²/r⁴ and b³/r⁴, or from their integrals. */
const double = (kappa: number, [a, b, aab, abb, bbb]: readonly number[]) => [
  kappa * b + 2 * (1 - kappa) * aab,
  2 * (1 - kappa) * abb - kappa * a,
  2 * (1 - kappa) * abb + kappa * a,
  kappa * b + 2 * (1 - kappa) * bbb,
];

/** The arguments of `single` and of `double`. */
function valuesAt(a: number, b: number): number[] {
  const square = a * a + b * b;
  const [aa, ab, bb] = [(a * a) / square, (a * b) / square, (b * b) / square];
  return [Math.log(square) / 2, aa, ab, bb, ...[a, b, aa * b, a * bb, b * bb].map((value) => value / square)];
}

/** The integrals of those by a, and then of a times the arguments of `double`. At b = 0 they are principal values. */
function primitivesAt(a: number, b: number): number[] {
  const [log, , ab, bb] = valuesAt(a, b);
  const angle = b === 0 ? 0 : Math.atan(a / b);
  return [
    ...[a * log - a + b * angle, a - b * angle, b * log, b * angle],
    ...[log, angle, (angle - ab) / 2, -bb / 2, (angle + ab) / 2],
    ...[a - b * angle, b * log, b * (log + bb / 2), (b * (angle - ab)) / 2, (-b * bb) / 2],
  ];
}

/** The integrals over a segment less the one-point rule: of a constant traction, a constant displacement, and its slope. */
function missed(kappa: number, length: number, a: number, b: number): Record<"traction" | "level" | "slope", number[]> {
  const start = primitivesAt(a - length / 2, b);
  const integrals = primitivesAt(a + length / 2, b).map((end, at) => end - start[at]);
  const rest = a === 0 && b === 0 ? integrals : valuesAt(a, b).map((value, at) => integrals[at] - length * value);
  const moments = integrals.slice(9).map((moment, at) => moment - a * integrals[4 + at]);
  return { traction: single(kappa, rest), level: double(kappa, rest.slice(4)), slope: double(kappa, moments) };
}

/** The limit at r = 0 of 4πμ times the difference of the two tensors, which is a multiple of the identity: re and im. */
function regularPart({ wavenumbers: { P, S }, kappa }: Solid): number[] {
  const logarithms = Math.log(S / 2) + EULER_GAMMA + kappa * (Math.log(P / 2) + EULER_GAMMA);
  return [-logarithms - (1 - kappa) / 2, ((1 + kappa) * Math.PI) / 2];
}

/**
 * The displacement gets a slope on each near segment, from its two neighbours. The traction kernel grows as 1/r, so
 * without that the error would fall only in proportion to the segments' length.
 */
function rowAt(polyline: Polyline, solid: Solid, x: number, z: number): BlockRow | undefined {
  const { count, lengths, tangents } = polyline;
  const near = polyline.near(x, z);
  if (near.length === 0) return undefined;
  const neighboursOf = (segment: number) => [Math.max(0, segment - 1), Math.min(count - 1, segment + 1)];
  const segments = Int32Array.from(new Set(near.flatMap((segment) => [segment, ...neighboursOf(segment)])));
  const places = new Map(Array.from(segments, (segment, place) => [segment, BLOCK * place]));
  const blocks = new Float64Array(BLOCK * segments.length);

  for (const segment of near) {
    const [tx, tz] = [tangents[2 * segment], tangents[2 * segment + 1]];
    const add = (to: number, offset: number, factor: number, [tt, tn, nt, nn]: readonly number[]) => {
      const at = (places.get(to) as number) + offset;
      blocks[at] += factor * (tx * tx * tt - tx * tz * (tn + nt) + tz * tz * nn);
      blocks[at + 2] += factor * (tx * tz * (tt - nn) + tx * tx * tn - tz * tz * nt);
      blocks[at + 8] += factor * (tx * tz * (tt - nn) + tx * tx * nt - tz * tz * tn);
      blocks[at + 10] += factor * (tz * tz * tt + tx * tz * (tn + nt) + tx * tx * nn);
    };
    const [along, across] = polyline.local(segment, x, z);
    const { traction, level, slope } = missed(solid.kappa, lengths[segment], -along, -across);
    const [before, after] = neighboursOf(segment);
    const gapTo = (other: number) => (other === segment ? 0 : (lengths[other] + lengths[segment]) / 2);
    const perSpan = 1 / (2 * Math.PI * (gapTo(before) + gapTo(after)));
    const weight = solid.compliance / (4 * Math.PI);
    add(segment, 0, 1 / (2 * Math.PI), level);
    add(after, 0, perSpan, slope);
    add(before, 0, -perSpan, slope);
    add(segment, 4, weight, traction);
    if (along !== 0 || across !== 0) continue;
    for (const [part, value] of regularPart(solid).entries())
      add(segment, 4 + part, weight * lengths[segment] * value, [1, 0, 0, 1]);
  }
  return { segments, blocks };
}

/** The sparse matrix that completes the one-point rule. A target lies off the interface, or exactly at a midpoint. */
export function* nearLayer(polyline: Polyline, solid: Solid, targets: Float64Array): Work<BlockMatrix> {
  const rows: (BlockRow | undefined)[] = [];
  for (let at = 0; at < targets.length; at += 2) {
    if (at % 128 === 0) yield { stage: "near", from: at / targets.length, to: at / targets.length };
    rows.push(rowAt(polyline, solid, targets[at], targets[at + 1]));
  }
  return new BlockMatrix(rows);
}
