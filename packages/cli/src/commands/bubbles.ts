import type { BubbleCloud, BubbleCloudOptions } from "@farfield/bubbles";
import type { MeshFields } from "@farfield/io";
import type { Command } from "commander";
import type { Interruption } from "../interruption.js";
import { addCaseOptions, type CaseFlags, runCase, type Solver } from "../runs/run-case.js";

const NOTES = `
A case is a JSON file. Its settings are the options of simulateBubbles, in SI units:

  { "version": 1, "kind": "bubbles", "settings": {
      "bubbles": [{ "center": [-2.5e-5, 0, 0], "radius": 1e-5 }, { "center": [2.5e-5, 0, 0], "radius": 1e-5 }],
      "drive": { "amplitude": 7e4, "frequency": 2e5 }, "duration": 5e-6 } }

When a jet pierces a bubble or two bubbles touch, the run stops, says when and where, and keeps its results.

Examples:
  farfield bubbles pair.json -o pair.pvd
  farfield bubbles pair.json -o pair.pvd --resume`;

const AXES = ["x", "y", "z"];

function frameOf(cloud: BubbleCloud): MeshFields {
  const { mesh, potential, velocity, curvature } = cloud.shapes();
  const vertexFields = [
    { name: "potential", components: [""], values: potential },
    { name: "velocity", components: AXES, values: velocity },
    { name: "curvature", components: [""], values: curvature },
  ];
  return { mesh, vertexFields };
}

function rowOf({ volumes, centers, energyError }: BubbleCloud): Record<string, number> {
  const columns = Array.from(volumes, (volume, bubble) => [
    [`bubble${bubble}_volume`, volume],
    ...AXES.map((name, axis) => [`bubble${bubble}_${name}`, centers[3 * bubble + axis]]),
  ]);
  return Object.fromEntries([["energy_error", energyError], ...columns.flat()]);
}

const bubbles: Solver = async (settings) => {
  const { createBubbleCloud } = await import("@farfield/bubbles");
  const options = settings as unknown as BubbleCloudOptions;
  return (saved) => {
    const cloud = createBubbleCloud(options, saved);
    return { simulation: cloud, duration: options.duration, measure: () => rowOf(cloud), frame: () => frameOf(cloud) };
  };
};

export function addBubblesCommand(program: Command, { signal }: Interruption): void {
  const command = program
    .command("bubbles")
    .summary("a cloud of bubbles in time")
    .description("Follow gas bubbles in a liquid as they grow, collapse and form jets.")
    .argument("<CASE>", "a case file; - for stdin")
    .addHelpText("after", NOTES)
    .action((file: string, flags: CaseFlags) => runCase(file, flags, { bubbles }, { signal, hasEnd: true }));
  addCaseOptions(command, { hasGpu: true });
}
