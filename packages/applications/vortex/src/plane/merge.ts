// Keeps the vortices few: two become one at their centre of circulation, which keeps the sum of Γ and that of Γ·x.
import { SphereSearch } from "@farfield/tree/internal";
import type { PlaneVortices } from "./types.js";

/** Where vortices may merge. */
export interface MergingRule {
  /** The largest distance of a partner, and of their centre, from a vortex here. */
  reachAt(x: number, y: number): number;
  /** The largest |Γ₁Γ₂/(Γ₁ + Γ₂)|·distance, over the square of that reach (Gu and Li). */
  readonly bound: number;
  isFree(x: number, y: number): boolean;
}

/** Each vortex in turn takes the partner that changes the flow least, and merges at most once. */
export function merge(
  { positions, circulations }: PlaneVortices,
  { reachAt, bound, isFree }: MergingRule,
): PlaneVortices {
  const { length: count } = circulations;
  const inSpace = new Float64Array(3 * count).map((_, at) => (at % 3 === 2 ? 0 : positions[at - Math.floor(at / 3)]));
  const [search, isDone] = [new SphereSearch(inSpace, new Float64Array(count)), new Uint8Array(count)];
  const [places, strengths]: number[][] = [[], []];
  for (let own = 0; own < count; own++) {
    if (isDone[own]) continue;
    isDone[own] = 1;
    const [x, y, circulation] = [positions[2 * own], positions[2 * own + 1], circulations[own]];
    const reach = reachAt(x, y);
    let [partner, least, centre] = [-1, bound * reach * reach, [x, y]];
    search.within(x, y, 0, reach, (other, distance) => {
      const share = circulations[other] / (circulation + circulations[other]);
      const change = Math.abs(circulation * share) * distance;
      if (isDone[other] || !(change <= least && Math.abs(share) * distance <= reach)) return;
      const there = [x + share * (positions[2 * other] - x), y + share * (positions[2 * other + 1] - y)];
      if (isFree(there[0], there[1])) [partner, least, centre] = [other, change, there];
    });
    if (partner >= 0) isDone[partner] = 1;
    places.push(...centre);
    strengths.push(circulation + (circulations[partner] ?? 0));
  }
  return { positions: Float64Array.from(places), circulations: Float64Array.from(strengths) };
}
