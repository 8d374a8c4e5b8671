// What a graphics card gains over the processor alone.
import { webgpuBackend } from "@farfield/backend-webgpu";
import { evaluate, type Info, laplace3d } from "@farfield/fmm";
import { clouds, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import type { Options } from "./options.js";
import { layOut } from "./tables.js";

/** The best split of the work depends on the card, so leaves of these multiples of the automatic size are tried. */
const LEAF_FACTORS = [1, 4, 16];

/** A software adapter would take hours over more. */
const SOFTWARE_POINTS = 1e4;

/** Times `evaluate` with and without the card, and checks every target against a sum a thousand times as accurate. */
export async function gpuGains(options: Options): Promise<{ text: string; holds: boolean }> {
  const { adapter, isSoftware } = await webgpuBackend();
  const { points = [isSoftware ? SOFTWARE_POINTS : 1e6], tolerance: tolerances = [1e-3, 1e-5], runs } = options;
  const rows = [["cloud", "points", "tolerance", "leaf", "processor s", "with card s", "gain", "pairs", "error", ""]];
  for (const cloud of ["cube", "sphere", "plummer"] as const) {
    for (const count of points) {
      const random = seededRandom(1);
      const problem = {
        ...{ kernel: laplace3d(), outputs: ["potential", "gradient"] as const, threads: options.threads[0] },
        ...{ sources: clouds[cloud](count, random), charges: randomStrengths(count, random) },
      };
      const exact = await evaluate({ ...problem, tolerance: Math.min(...tolerances) / 1000 });
      for (const tolerance of tolerances) {
        const best = async (more: { backend: "native" | "wasm" | "webgpu"; leafSize?: number | undefined }) => {
          let [fastest, error]: [Info | undefined, number] = [undefined, 0];
          for (let run = 0; run < runs; run++) {
            const result = await evaluate({ ...problem, ...more, tolerance });
            error = Math.max(...problem.outputs.map((name) => relativeError(result[name], exact[name])));
            if (!fastest || result.info.seconds < fastest.seconds) fastest = result.info;
          }
          return { ...(fastest as Info), error };
        };
        const alone = await best({ backend: exact.info.backend === "native" ? "native" : "wasm" });
        let automatic: number | undefined;
        for (const factor of LEAF_FACTORS) {
          const { seconds, leafSize, gpu, error } = await best({
            backend: "webgpu",
            leafSize: automatic && automatic * factor,
          });
          rows.push([
            ...[cloud, `${count}`, tolerance.toExponential(), leafSize ? `${leafSize}` : "direct"],
            ...[alone.seconds, seconds, alone.seconds / seconds].map((figure) => figure.toFixed(2)),
            ...[gpu?.pairs ?? 0, error].map((figure) => figure.toExponential(1)),
            error <= tolerance ? "" : "misses",
          ]);
          automatic ??= leafSize;
          if (!automatic) break;
        }
      }
    }
  }
  const warning = isSoftware ? ", which is software: these times say nothing about a graphics card" : "";
  return { text: `Adapter: ${adapter}${warning}\n\n${layOut(rows)}`, holds: rows.every((row) => row.at(-1) === "") };
}
