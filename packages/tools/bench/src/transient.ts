// The fast march against the direct one, on spheres whose triangles sound crosses in about a step.
import { boxMesh } from "@farfield/mesh";
import { createMarch } from "@farfield/solver-time-domain";
import { relativeError } from "@farfield/testing";
import { withVerdicts } from "./checks.js";
import type { Options } from "./options.js";
import { layOut } from "./tables.js";

/** Far pairs run once in eight steps, so times are means over some whole blocks. */
const [WARM_UP, TIMED] = [40, 32];

async function marchOn(count: number, method: "direct" | "fast", threads: number, isWhole: boolean) {
  const { vertices, triangles } = boxMesh({ size: [2, 2, 2], divisions: Math.round(Math.sqrt(count / 12)) });
  const [elements, bent] = [triangles.length / 3, vertices.map((x) => Math.tan((Math.PI / 4) * x))];
  const radius = Math.sqrt(elements / (4 * Math.PI));
  const mesh = {
    triangles,
    vertices: bent.map((x, at) => (radius * x) / Math.hypot(...bent.subarray(at - (at % 3), at - (at % 3) + 3))),
  };
  // A burst with 15 steps to a period, of which little lies beyond the fast method's band.
  const signal = (time: number) => Math.exp(-(((time - 35) / 10) ** 2)) * Math.cos(0.42 * time);
  const started = performance.now();
  const march = await createMarch({
    mesh,
    speedOfSound: 1,
    timeStep: 1,
    method,
    threads,
    record: false,
    sources: [{ position: [0, 0, 2 * radius], signal }],
  });
  const [clock, history] = [[performance.now()], [] as Float64Array[]];
  while (march.step < Math.max(WARM_UP + TIMED, isWhole ? 50 + 2.2 * radius : 0)) {
    await march.advance();
    clock.push(performance.now());
    history.push(march.values);
  }
  march.dispose();
  const values = new Float64Array(elements * history.length).map(
    (_, at) => history[Math.floor(at / elements)][at % elements],
  );
  return {
    ...march.info,
    values,
    setUp: (clock[0] - started) / 1000,
    seconds: (clock[WARM_UP + TIMED] - clock[WARM_UP]) / (1000 * TIMED),
  };
}

/** `points` are about the elements of the comparison. The growth is that from a third of them. */
export async function marchCosts({
  points: [count] = [3e4],
  threads: [threads],
}: Options): Promise<{ text: string; holds: boolean }> {
  const [direct, fast] = [await marchOn(count, "direct", threads, true), await marchOn(count, "fast", threads, true)];
  const small = await marchOn(count / 3, "fast", threads, false);
  const rows = [direct, fast, small].map(({ method, unknowns, setUp, seconds, farWork, bytes }) => [
    ...[
      method,
      `${unknowns}`,
      setUp.toFixed(1),
      seconds.toFixed(3),
      farWork.toExponential(2),
      (bytes / 1e6).toFixed(0),
    ],
  ]);
  const exponentOf = (name: "farWork" | "seconds") =>
    Math.log(fast[name] / small[name]) / Math.log(fast.unknowns / small.unknowns);
  return withVerdicts(
    [layOut([["method", "elements", "s to set up", "s a step", "far work", "MB"], ...rows])],
    [
      ["difference, fast against direct", relativeError(fast.values, direct.values), 0.01],
      ["time of a step, fast ÷ direct", fast.seconds / direct.seconds, 1 / 3],
      ["exponent of the far work", exponentOf("farWork"), 1.4],
      ["exponent of a step's time", exponentOf("seconds"), 1.4],
    ],
  );
}
