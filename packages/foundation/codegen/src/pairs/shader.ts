// The pair loop for a graphics card. A workgroup has one target in each thread, and stages sources in shared memory.
//
// A point comes as three floats for each axis, which hold its doubles exactly. Staging takes it relative to a point of
// the workgroup, as a high and a low float. Pairs that are too close even for those are left to the processor.
import { emitWgsl, FROM_BITS, wgslPrelude } from "../emit/wgsl.js";
import { type Expression, parameter } from "../expression/expression.js";
import { splitInvariant, substitute, Tier, tierOf } from "../expression/inspect.js";
import { Lowering } from "../expression/lowering.js";
import { Code } from "../program/code.js";
import { shaderMachine } from "../program/machine.js";
import { type Vector, vector } from "../program/values.js";
import { type PairFormula, times } from "./formula.js";
import { squareOf } from "./loop.js";
import { SINGLE_ACCURACY } from "./quick.js";
import { CLOSEST_SHARE } from "./staging.js";

/** The targets of one workgroup. @internal */
export const GROUP_SIZE = 64;

/**
 * A shader with the entry point `main`, for one workgroup of each group. Its bindings are buffers of 32-bit words:
 *
 * 0. `constants`: 0, the least and the greatest r² of a pair, the values of `invariants`, and then what each strength
 *    adds to each term at zero distance.
 * 1. `groups`, 2. `entries`, 3. `targets` and 4. `sources`, all of *points*: twelve words, which are the high, middle
 *    and low floats of x, y and z, each three followed by an integer.
 *    - A group has its origin, its first entry, the end of those, and its first target. One more ends the last.
 *    - An entry has that origin as its sources see it, its first source, their count, and 1 if it is shifted.
 *    - A target or a source has 1 as its first integer if its floats are not exact.
 * 5. `strengths`, source by source.
 * 6. `sums` of the terms, target by target. The first is NaN for a target that the shader cannot serve.
 *
 * @internal
 */
export interface PairShader {
  readonly code: string;
  /** The factor of each term that gives its result. */
  readonly scales: readonly Expression[];
  /** The other parts that are the same for all pairs. These and the scales are best computed in doubles. */
  readonly invariants: readonly Expression[];
}

const INVARIANTS = 3;

/** The function that adds one source to the sums. */
function pairFunction({ dimension, strengthCount }: PairFormula, terms: readonly Expression[], count: number): string {
  const code = new Code(shaderMachine);
  const groups = [
    times(dimension, (axis) => `offset[${axis}]`),
    times(strengthCount, (index) => `staged_strengths[source * ${strengthCount} + ${index}]`),
    times(count, (index) => `constants[${INVARIANTS + index}]`),
    terms.map((_, result) => `sums[${result}]`),
  ];
  const [offsets, strengths, parameters, sums] = groups.map((names) =>
    names.map(() => code.declare("vector") as Vector),
  );
  const bindings = { offsets, strengths, parameters, positions: [], accuracy: SINGLE_ACCURACY, inRange: true };
  const pair = new Lowering(code, { ...bindings, squaredDistance: squareOf(code, offsets) }, terms);
  const outputs = terms.map(
    (term, result) => [groups[3][result], code.let(pair.addTo(vector(sums[result]), term))] as const,
  );
  return `fn add_pair(offset: vec3f, source: u32) {\n${emitWgsl(code, groups.flat(), outputs)}\n}`;
}

// A compiler may reorder sums of floats, which would undo the split. It cannot see through `kept`.
const ARITHMETIC = `
struct Point { high: vec3f, a: u32, middle: vec3f, b: u32, low: vec3f, c: u32 }
struct Split { high: vec3f, low: vec3f }
var<private> zero: u32;
fn ${FROM_BITS}(bits: u32) -> f32 { return bitcast<f32>(bits ^ zero); }
fn kept(x: vec3f) -> vec3f { return bitcast<vec3f>(bitcast<vec3u>(x) ^ vec3u(zero)); }
fn two_sum(a: vec3f, b: vec3f) -> Split {
  let sum = kept(a + b);
  let part = kept(sum - a);
  return Split(sum, kept(a - kept(sum - part)) + kept(b - part));
}
fn relative(point: Point, origin: Point) -> Split {
  let high = two_sum(point.high, -origin.high);
  let middle = two_sum(point.middle, -origin.middle);
  let both = two_sum(high.high, middle.high);
  return Split(both.high, kept(both.low + high.low + middle.low + kept(point.low - origin.low)));
}
fn is_same(a: Point, b: Point) -> bool {
  return (a.a | b.a) == 0 && all((a.high == b.high) & (a.middle == b.middle) & (a.low == b.low));
}`;

function mainFunction(strengths: number, results: number, limits: number): string {
  const eachResult = (line: (result: number) => string) => times(results, line).join(" ");
  return `
@group(0) @binding(0) var<storage, read> constants: array<f32>;
@group(0) @binding(1) var<storage, read> groups: array<Point>;
@group(0) @binding(2) var<storage, read> entries: array<Point>;
@group(0) @binding(3) var<storage, read> targets: array<Point>;
@group(0) @binding(4) var<storage, read> sources: array<Point>;
@group(0) @binding(5) var<storage, read> strengths: array<f32>;
@group(0) @binding(6) var<storage, read_write> results: array<u32>;
var<workgroup> staged: array<Split, ${GROUP_SIZE}>;
var<workgroup> staged_strengths: array<f32, ${GROUP_SIZE * strengths}>;
var<private> sums: array<f32, ${results}>;

@compute @workgroup_size(${GROUP_SIZE})
fn main(@builtin(workgroup_id) id: vec3u, @builtin(local_invocation_index) lane: u32) {
  zero = bitcast<u32>(constants[0]);
  let group = groups[id.x];
  let end = groups[id.x + 1].c;
  let is_used = group.c + lane < end;
  let point = targets[min(group.c + lane, end - 1)];
  let own = relative(point, group);
  let least = constants[1] + ${CLOSEST_SHARE ** 2} * dot(own.high, own.high);
  let most = constants[2];
  var totals: array<f32, ${results}>;
  var is_served = true;
  for (var index = group.a; index < group.b; index++) {
    let entry = entries[index];
    for (var first = entry.a; first < entry.a + entry.b; first += ${GROUP_SIZE}) {
      let count = min(${GROUP_SIZE}, entry.a + entry.b - first);
      workgroupBarrier();
      if (lane < count) {
        staged[lane] = relative(sources[first + lane], entry);
        for (var s = 0u; s < ${strengths}; s++) {
          staged_strengths[lane * ${strengths} + s] = strengths[(first + lane) * ${strengths} + s];
        }
      }
      workgroupBarrier();
      for (var source = 0u; source < count && is_used; source++) {
        let offset = kept(own.high - staged[source].high) + (own.low - staged[source].low);
        let square = dot(offset, offset);
        if (square > least && square < most) {
          add_pair(offset, source);
        } else if (entry.c == 0 && is_same(point, sources[first + source])) {
          for (var s = 0u; s < ${strengths}; s++) {
            let strength = staged_strengths[source * ${strengths} + s];
            ${eachResult((r) => `sums[${r}] += strength * constants[${limits + r} + s * ${results}];`)}
          }
        } else {
          is_served = false;
        }
      }
      ${eachResult((r) => `totals[${r}] += sums[${r}]; sums[${r}] = 0;`)}
    }
  }
  if (is_used) {
    let place = (group.c + lane) * ${results};
    ${eachResult((r) => `results[place + ${r}] = bitcast<u32>(totals[${r}]);`)}
    if (!is_served) { results[place] = 0x7fc00000u; }
  }
}`;
}

const shaders = new WeakMap<PairFormula, PairShader>();

/** The shader of a formula that has no `position` in it. Only numbers of the formula reach its text. @internal */
export function pairShader(formula: PairFormula): PairShader {
  const known = shaders.get(formula);
  if (known) return known;
  const parts = formula.results.map(splitInvariant);
  const invariants: Expression[] = [];
  const numbers = new Map<Expression, Expression>();
  const hoisted = (part: Expression) => {
    if (part.kind === "constant" || tierOf(part) !== Tier.invariant) return undefined;
    if (!numbers.has(part)) numbers.set(part, parameter(invariants.push(part) - 1));
    return numbers.get(part);
  };
  const terms = parts.map(([, term]) => substitute(term, hoisted));
  const main = mainFunction(formula.strengthCount, terms.length, INVARIANTS + invariants.length);
  const code = [wgslPrelude, ARITHMETIC, pairFunction(formula, terms, invariants.length), main].join("\n");
  const shader = { code, invariants, scales: parts.map(([scale]) => scale) };
  shaders.set(formula, shader);
  return shader;
}
