// The two loops of a march on a graphics card, with a target in each thread. The history lies step by step, in a ring.
import type { Stencils } from "../../temporal/schemes.js";
import {
  type Algebra,
  DIRECTION,
  fluxFactors,
  LAG,
  LEVEL,
  RATE,
  TARGET_LENGTH,
  valueFactors,
} from "../field/kernel.js";
import { NODE_LENGTH } from "../field/sources.js";
import { BLOCK } from "../heuristics.js";

export const THREADS = 64;

const text: Algebra<string> = {
  times: (a, b) => `(${a} * ${b})`,
  plus: (a, b) => `(${a} + ${b})`,
  minus: (a, b) => `(${a} - ${b})`,
};

/** The bindings after the clock and the history, as names and types. */
const headOf = (inputs: readonly (readonly [name: string, type: string])[]) => `
struct Clock { now: i32, length: i32, rows: i32 }
@group(0) @binding(0) var<storage, read> clock: Clock;
@group(0) @binding(1) var<storage, read> history: array<f32>;
${inputs.map(([name, type], at) => `@group(0) @binding(${at + 2}) var<storage, read> ${name}: array<${type}>;`).join("\n")}
@group(0) @binding(${inputs.length + 2}) var<storage, read_write> results: array<f32>;
fn past(row: i32, age: i32) -> f32 {
  let slot = clock.now - age;
  return history[select(slot, slot + clock.length, slot < 0) * clock.rows + row];
}`;

/** `firsts` starts with the number of targets. A pair is its row, the age of its oldest step, and its number of weights. */
export const NEAR_SHADER = `${headOf([
  ["firsts", "i32"],
  ["pairs", "i32"],
  ["weights", "f32"],
])}
@compute @workgroup_size(${THREADS})
fn main(@builtin(global_invocation_id) id: vec3u) {
  let own = i32(id.x);
  if (own >= firsts[0]) { return; }
  var total = 0.0;
  var weight = firsts[2 * own + 2];
  for (var pair = 3 * firsts[2 * own + 1]; pair < 3 * firsts[2 * own + 3]; pair += 3) {
    var sum = 0.0;
    for (var k = 0; k < pairs[pair + 2]; k++) { sum += weights[weight + k] * past(pairs[pair], pairs[pair + 1] - k); }
    total += sum;
    weight += pairs[pair + 2];
  }
  results[own] = total;
}`;

const polynomialOf = (terms: readonly number[]) =>
  terms.reduceRight((sum, term) => `(${term.toExponential()} + rest * ${sum})`, "0.0");

/** A workgroup takes a task: its first and end entries and targets, and where its results start. A node ends in its row. */
export function farShader(stencils: Stencils): string {
  const encounter = {
    distance: "way",
    inverse: "inverse",
    leaving: "leaving",
    arriving: "arriving",
    facing: "dot(normal, direction)",
    rate: "rate",
    level: "level",
  };
  const [values, fluxes] = [valueFactors(text, encounter), fluxFactors(text, encounter)];
  const factors = values.map(
    (own, at) => `let factor${at} = ${own}${fluxes[at] ? ` + nodes[at + 6] * ${fluxes[at]}` : ""};`,
  );
  const taps = [...stencils[0].keys()];
  const weights = taps.map(
    (k) => `let weight${k} = ${stencils.map((own, at) => `factor${at} * ${polynomialOf(own[k])}`).join(" + ")};`,
  );
  const samples = Array.from(
    { length: BLOCK + taps.length - 1 },
    (_, at) => `let sample${at} = past(row, whole + ${taps.length - 1} - ${at});`,
  );
  const sums = Array.from(
    { length: BLOCK },
    (_, step) => `sums[${step}] += ${taps.map((k) => `weight${k} * sample${step + taps.length - 1 - k}`).join(" + ")};`,
  );
  return `${headOf([
    ["tasks", "i32"],
    ["entries", "i32"],
    ["targets", "f32"],
    ["nodes", "f32"],
  ])}
fn node_triple(at: i32) -> vec3f { return vec3f(nodes[at], nodes[at + 1], nodes[at + 2]); }
fn target_triple(at: i32) -> vec3f { return vec3f(targets[at], targets[at + 1], targets[at + 2]); }
@compute @workgroup_size(${THREADS})
fn main(@builtin(workgroup_id) id: vec3u, @builtin(local_invocation_index) lane: u32) {
  let task = 5 * i32(id.x);
  for (var own = tasks[task + 2] + i32(lane); own < tasks[task + 3]; own += ${THREADS}) {
    let local = tasks[task + 4] + own - tasks[task + 2];
    let first = ${TARGET_LENGTH} * local;
    let place = target_triple(first);
    let direction = target_triple(first + ${DIRECTION});
    let rate = targets[first + ${RATE}];
    let level = targets[first + ${LEVEL}];
    var sums: array<f32, ${BLOCK}>;
    for (var entry = 4 * tasks[task]; entry < 4 * tasks[task + 1]; entry += 4) {
      if (own < entries[entry] || own >= entries[entry + 1]) { continue; }
      for (var node = entries[entry + 2]; node < entries[entry + 3]; node++) {
        let at = ${NODE_LENGTH + 1} * node;
        let offset = place - node_triple(at);
        let normal = node_triple(at + 3);
        let way = length(offset);
        let inverse = 1.0 / way;
        let leaving = dot(normal, offset) * inverse;
        let arriving = dot(direction, offset) * inverse;
        let delay = way + targets[first + ${LAG}];
        let whole = max(${BLOCK}, i32(delay));
        let rest = delay - f32(whole);
        let row = i32(nodes[at + ${NODE_LENGTH}]);
        ${[...factors, ...weights, ...samples, ...sums].join("\n        ")}
      }
    }
    for (var k = 0; k < ${BLOCK}; k++) { results[${BLOCK} * local + k] = sums[k]; }
  }
}`;
}
