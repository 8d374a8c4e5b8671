// `farfield scatter --adapt`.
import type { AdaptiveOptions, Scattering, ScatteringProblem } from "@farfield/acoustics";
import { stepOf } from "@farfield/fmm/internal";
import { type Command, Option } from "commander";
import { counted } from "../messages.js";
import { parseCount, parseNumber } from "../option-values.js";
import { refuse } from "./options.js";
import type { Job, Result } from "./results.js";

export interface AdaptFlags {
  readonly adapt?: true | number;
  readonly adaptMode?: AdaptiveOptions["mode"];
  readonly adaptPasses?: number;
  readonly ridgeAngle?: number;
  readonly adaptedMesh?: string;
}

const MODES: readonly NonNullable<AdaptiveOptions["mode"]>[] = ["anisotropic", "semi-isotropic", "isotropic"];

export function addAdaptOptions(command: Command): void {
  const adapt = new Option("--adapt [VERTICES]", "fit a new mesh to the solution, with about so many vertices");
  command
    .addOption(adapt.argParser(parseCount).conflicts("edgesPerWavelength"))
    .addOption(new Option("--adapt-mode <M>", "how far triangles are stretched (default: anisotropic)").choices(MODES))
    .option("--adapt-passes <N>", "new meshes at each size, before that doubles (default: 3)", parseCount)
    .option("--ridge-angle <DEGREES>", "keep edges and corners that are sharper (default: 40)", parseNumber)
    .option("--adapted-mesh <FILE>", "write the last mesh as .msh or .vtp");
}

/** Also checks that the other options fit. */
export async function adaptedMeshResult({ flags, sweep, destinations }: Job): Promise<Result | undefined> {
  const { adapt, adaptMode, adaptPasses, ridgeAngle, adaptedMesh, surfaceFields, targets, out } = flags;
  if (!adapt && (adaptMode ?? adaptPasses ?? ridgeAngle ?? adaptedMesh) !== undefined)
    refuse(
      "--adapt-mode, --adapt-passes, --ridge-angle and --adapted-mesh have no adaptation to apply to; add --adapt.",
    );
  if (adapt && sweep.values.length > 1 && (adaptedMesh ?? surfaceFields ?? (targets === undefined && out)))
    refuse("With --adapt each frequency has a mesh of its own, and a file holds only one; run them one by one.");
  if (adaptedMesh === undefined) return undefined;
  const write = await destinations.surface(adaptedMesh);
  const meshes: Scattering["mesh"][] = [];
  return {
    async add({ mesh }) {
      meshes.push({ ...mesh, vertices: mesh.vertices.map((x) => x / flags.scale) });
      return [];
    },
    write: () => write({ mesh: meshes[0] }),
  };
}

/** The solution at each frequency in turn, on a mesh of its own. Adds a line to `notes` for each. */
export async function* adaptedSolutions(
  problem: ScatteringProblem,
  { flags, sweep }: Job,
  notes: string[],
): AsyncIterable<Scattering> {
  const { scatterAdaptively } = await import("@farfield/acoustics");
  const { adapt, adaptMode: mode, adaptPasses: passes, ridgeAngle } = flags;
  for (const [index, value] of sweep.values.entries()) {
    const sound = await scatterAdaptively({
      ...{ ...problem, [sweep.name]: value, vertices: adapt === true ? undefined : adapt, mode, passes, ridgeAngle },
      ...stepOf(problem, index / sweep.values.length, (index + 1) / sweep.values.length),
    });
    const [{ steps, change }, vertices] = [sound, (sound.mesh.vertices.length / 3).toLocaleString("en-US")];
    const done = `Adapted to ${sweep.labelOf(index)} in ${counted(steps.length, "solve")}: ${vertices} vertices`;
    notes.push(`${done}; the far field changed by ${change.toExponential(1)} on the last level`);
    yield sound;
  }
}
