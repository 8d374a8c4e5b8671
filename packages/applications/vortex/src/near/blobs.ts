// The gradient of a Gaussian blob's stream function in the plane: −Γ·(1 − exp(−r²/a²))·r/(2πr²). A record is x, y, 1/a².
import { vector } from "@farfield/codegen";
import { emitRise, FADED } from "@farfield/numerics/internal";
import { nearLoop } from "./loop.js";

export const blobRoutine = nearLoop(
  { name: "vortex-blob", dimension: 2, rows: 2, factor: -1 / (2 * Math.PI) },
  (code, { record, strength }) => {
    const [centre, perSquare, circulation] = [[record(0), record(1)], record(2), strength("vorticity")];
    return (target, add) => {
      const r = target.map((x, axis) => code.let(x.minus(centre[axis])));
      const square = code.let(r[0].times(r[0]).plusProduct(r[1], r[1]));
      const [t, weight] = [
        code.let(square.times(perSquare)),
        code.let(square.equals(0).choose(vector(0), circulation.over(square))),
      ];
      code.if(t.below(FADED).any(), () => code.set(weight, weight.times(emitRise(code, t)[0])));
      for (const [axis, x] of r.entries()) add(axis, x.times(weight));
    };
  },
);
