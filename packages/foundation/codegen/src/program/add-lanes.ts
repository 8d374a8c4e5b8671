import type { Code } from "./code.js";
import type { Int, Reals, Vector } from "./values.js";

/** Adds the first `used` lanes of a vector to memory, whose next doubles may belong to another task. `spill` holds a vector. */
export function addLanes(code: Code, pointer: Reals, addend: Vector, used: Int, spill: Reals): void {
  const [place, value] = [code.let(pointer), code.let(addend)];
  const addSome = () => {
    code.store(spill, value);
    code.for(0, used, 1, (lane) => code.store(place.at(lane), place.get(lane).plus(spill.get(lane))));
  };
  code.if(used.equals(code.machine.lanes), () => code.store(place, place.vector(0).plus(value)), addSome);
}
