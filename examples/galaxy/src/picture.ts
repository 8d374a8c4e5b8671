import { fieldMap } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { G } from "./rotation-curve.js";

const HALF_THICKNESS = 1;

/** A slice through the galaxy, across its disc. The kernel is 1/(4πr), so the escape speed is √(8πG u). */
export async function savePicture(path: string, positions: Float64Array, potential: Float64Array): Promise<void> {
  const points: number[] = [];
  const values: number[] = [];
  for (let i = 0; i < potential.length; i++) {
    const [x, y, z] = positions.subarray(3 * i, 3 * i + 3);
    if (Math.abs(y) > HALF_THICKNESS || Math.abs(x) > 24 || Math.abs(z) > 12) continue;
    points.push(x, z);
    values.push(Math.sqrt(8 * Math.PI * G * potential[i]));
  }
  const picture = fieldMap({
    title: "A slice through the galaxy, 2 kpc thick",
    points,
    values,
    x: { label: "x (kpc)", range: [-24, 24] },
    y: { label: "z (kpc)", range: [-12, 12] },
    color: { label: "escape speed (km/s)" },
  });
  await savePlot(path, picture, { scale: 1 });
}
