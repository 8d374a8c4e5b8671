import { dirname, resolve } from "node:path";
import { FarfieldError, quote } from "@farfield/core";
import type { PointFields } from "@farfield/io";
import type { PlaneFlow, PlaneFlowOptions, VortexFlow, VortexFlowOptions } from "@farfield/vortex";
import type { Command } from "commander";
import { readInput } from "../input.js";
import type { Interruption } from "../interruption.js";
import { addCaseOptions, type CaseFlags, runCase, type Solver } from "../runs/run-case.js";

const NOTES = `
A case is a JSON file. Its settings are the options of createVortexFlow, or for "vortex-plane" of createPlaneFlow:

  { "version": 1, "kind": "vortex-space", "steps": 200, "settings": {
      "rings": [{ "radius": 1, "circulation": 1, "count": 200, "coreRadius": 0.05 }], "timeStep": 0.01 } }

  { "version": 1, "kind": "vortex-plane", "steps": 1000, "settings": {
      "bodies": [{ "shape": "circle", "diameter": 1 }], "freestream": [1, 0], "viscosity": 1e-5, "timeStep": 0.05 } }

Examples:
  farfield vortex rings.json -o rings.pvd
  farfield vortex rings.json -o rings.pvd --resume`;

const AXES = ["x", "y", "z"];

/** Columns such as `ring1_x`. */
const named = (prefix: string, names: readonly string[], values: readonly number[]) =>
  names.map((name, at) => [`${prefix}_${name}`, values[at]] as const);

/** Points, and then chains of further points as lines. */
function withChains(
  positions: Float64Array,
  dimension: 2 | 3,
  chains: readonly { points: Float64Array; closed: boolean }[],
) {
  const all = new Float64Array(chains.reduce((length, { points }) => length + points.length, positions.length));
  all.set(positions);
  let end = positions.length / dimension;
  const lines = chains.map(({ points, closed }) => {
    const [first, count] = [end, points.length / dimension];
    all.set(points, dimension * first);
    end += count;
    return new Int32Array(count + Number(closed)).map((_, at) => first + (at % count));
  });
  /** A field of the first points, which is zero on the chains. */
  const padded = (values: Float64Array, width: number) => new Float64Array(width * end).map((_, at) => values[at] ?? 0);
  return { dimension, positions: all, lines, padded };
}

async function frameInSpace(flow: VortexFlow): Promise<PointFields> {
  const { particles, curves } = flow;
  const { padded, ...points } = withChains(particles.positions, 3, curves);
  const circulations = padded(new Float64Array(0), 1);
  for (const [curve, line] of points.lines.entries())
    for (const point of line) circulations[point] = curves[curve].circulation;
  const fields = [
    { name: "velocity", components: AXES, values: await flow.velocityAt(points.positions) },
    ...(particles.strengths.length
      ? [{ name: "strength", components: AXES, values: padded(particles.strengths, 3) }]
      : []),
    ...(curves.length ? [{ name: "circulation", components: [""], values: circulations }] : []),
  ];
  return { ...points, fields };
}

async function frameInPlane(flow: PlaneFlow): Promise<PointFields> {
  const { positions, circulations } = flow.vortices;
  const { padded, ...points } = withChains(
    positions,
    2,
    flow.outlines.map((outline) => ({ points: outline, closed: true })),
  );
  const fields = [
    { name: "circulation", components: [""], values: padded(circulations, 1) },
    { name: "velocity", components: ["x", "y"], values: padded(await flow.velocityAt(positions), 2) },
  ];
  return { ...points, fields };
}

const inSpace: Solver = async (settings, { casePath, inputs, signal }) => {
  const { createVortexFlow } = await import("@farfield/vortex");
  const options = { ...settings };
  const { file, ...rest } = (settings.particles ?? {}) as Record<string, unknown>;
  if (file !== undefined) {
    if (typeof file !== "string" || "positions" in rest || "strengths" in rest)
      throw new FarfieldError(
        "INVALID_ARGUMENT",
        `particles.file is ${quote(file)}; give either a path, or positions and strengths.`,
      );
    inputs.push(resolve(dirname(casePath), file));
    const read = await readInput(inputs[inputs.length - 1], { inputs: { strengths: { components: AXES } }, signal });
    options.particles = { ...rest, positions: read.positions, ...read.inputs };
  }
  return (saved) => {
    const flow = createVortexFlow(options as unknown as VortexFlowOptions, saved);
    const rings = () =>
      flow.rings.flatMap(({ center, radius }, at) => named(`ring${at + 1}`, [...AXES, "radius"], [...center, radius]));
    const measure = () => Object.fromEntries([...named("impulse", AXES, flow.impulse), ...rings()]);
    return { simulation: flow, measure, frame: () => frameInSpace(flow) };
  };
};

const inPlane: Solver = async (settings) => {
  const { createPlaneFlow } = await import("@farfield/vortex");
  return (saved) => {
    const flow = createPlaneFlow(settings as unknown as PlaneFlowOptions, saved);
    const loads = () =>
      flow.loads.flatMap(({ drag, lift, force }, at) =>
        named(`body${at + 1}`, ["drag", "lift", "force_x", "force_y"], [drag, lift, ...force]),
      );
    const measure = () => ({ vortices: flow.vortices.circulations.length, ...Object.fromEntries(loads()) });
    return { simulation: flow, measure, frame: () => frameInPlane(flow) };
  };
};

export function addVortexCommand(program: Command, { signal }: Interruption): void {
  const solvers = { "vortex-space": inSpace, "vortex-plane": inPlane };
  const command = program
    .command("vortex")
    .summary("a vortex flow in time")
    .description("Follow vortex rings, filaments and particles in space, or the wake of bodies in the plane.")
    .argument("<CASE>", "a case file; - for stdin")
    .addHelpText("after", NOTES)
    .action((file: string, flags: CaseFlags) => runCase(file, flags, solvers, { signal }));
  addCaseOptions(command);
}
