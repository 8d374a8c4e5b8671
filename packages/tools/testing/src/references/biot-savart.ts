import type { Reference } from "./reference.js";

/** The reference for `biotSavart3d`: u = ω × e/(4πr²), and ∂ⱼu = (ω × êⱼ − 3 eⱼ ω × e)/(4πr³) for the unit vector êⱼ. */
export function biotSavart3dReference(): Reference<"vorticity", "velocity" | "gradient"> {
  return {
    dimension: 3,
    inputs: { vorticity: 3 },
    outputs: { velocity: 3, gradient: 9 },
    pair({ r, e, strengths: { vorticity: w } }, { velocity, gradient }) {
      if (!w) return;
      const f = 1 / (4 * Math.PI * r * r);
      for (let i = 0; i < 3; i++) {
        const [next, last] = [(i + 1) % 3, (i + 2) % 3];
        const swirl = w[next] * e[last] - w[last] * e[next];
        if (velocity) velocity[i] = f * swirl;
        for (let j = 0; gradient && j < 3; j++) {
          const turn = (j === last ? w[next] : 0) - (j === next ? w[last] : 0);
          gradient[3 * i + j] = (f / r) * (turn - 3 * swirl * e[j]);
        }
      }
    },
  };
}
