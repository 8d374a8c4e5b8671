import { FarfieldError, runSync, type Work } from "@farfield/core";
import { expect } from "@farfield/fmm/internal";
import { type Appraisal, appraise, carryOut } from "./appraisal.js";
import { type Exchange, readChanges, readIndex, readNumber, readPoint } from "./changes.js";
import { Field } from "./field.js";
import { type FreshEnergy, freshEnergy, overflow, type SumSettings } from "./fresh-energy.js";
import { Ledger } from "./ledger.js";
import type { Roster } from "./roster.js";
import type { Particle } from "./tree/leaves.js";
import type { LiveTree } from "./tree/live-tree.js";
import type { BoxView, Change, ChargeSystem, ChargeSystemInfo } from "./types.js";

/** What a system is made of. */
export interface Parts {
  readonly tree: LiveTree;
  readonly roster: Roster;
  readonly settings: SumSettings;
  /** Whether the caller chose the order, and so takes the errors as they come. */
  readonly isFixed: boolean;
  readonly description: Pick<ChargeSystemInfo, "backend" | "backendNote" | "order">;
}

/** The energy of the charges in a tree. */
export function energyOf({ tree, roster, settings }: Parts, guess?: number): Work<FreshEnergy> {
  const [sources, charges] = [new Float64Array(3 * roster.count), new Float64Array(roster.count)];
  for (let rank = 0; rank < roster.count; rank++) {
    const { point, charge } = tree.leaves.particle(roster.at(rank));
    for (let axis = 0; axis < 3; axis++) sources[3 * rank + axis] = point[axis];
    charges[rank] = charge;
  }
  return freshEnergy(sources, charges, settings, guess);
}

export class System implements ChargeSystem {
  readonly #parts: Parts;
  readonly #field: Field;
  #ledger: Ledger;
  #proposal: { readonly exchange: Exchange; readonly appraisal: Appraisal } | undefined;
  #recomputations = 0;

  constructor(parts: Parts, start: FreshEnergy) {
    this.#parts = parts;
    this.#field = new Field(parts.tree);
    this.#ledger = new Ledger(start, parts.settings.tolerance);
  }

  get count(): number {
    return this.#open().roster.count;
  }

  get energy(): number {
    return this.#current().energy;
  }

  get energyError(): number {
    return this.#current().error;
  }

  get info(): ChargeSystemInfo {
    const interactions = { ...this.#field.interactions };
    return { ...this.#parts.description, interactions, recomputations: this.#recomputations };
  }

  propose(changes: readonly Change[]): number {
    const { tree, roster } = this.#idle("propose");
    const exchange = readChanges(changes, roster, tree.leaves);
    const tolerance = this.#tolerance() * this.#ledger.strictness;
    const appraisal = this.#editing(() => appraise(tree, this.#field, exchange, tolerance));
    if (!Number.isFinite(this.#ledger.energy + appraisal.change)) throw overflow("The energy after these changes");
    this.#proposal = { exchange, appraisal };
    return appraisal.change;
  }

  accept(): number[] {
    const { tree, roster } = this.#open();
    const { exchange, appraisal } = this.#close("accept");
    const { leaving, arriving, removed } = exchange;
    this.#editing(() => carryOut(tree, leaving, arriving));
    const inserted = exchange.inserted.map(() => roster.add());
    for (const index of removed) roster.delete(index);
    this.#ledger.record(appraisal, leaving, leaving.length + inserted.length, roster.count);
    this.#field.learn(appraisal.hasMissed);
    return inserted;
  }

  reject(): void {
    this.#open();
    this.#close("reject");
  }

  insert(position: ArrayLike<number>, charge: number): number {
    this.#idle("insert");
    this.propose([{ insert: readPoint(position, "position"), charge: readNumber(charge, "charge") }]);
    return this.accept()[0];
  }

  remove(index: number): void {
    this.propose([{ remove: readIndex(index, "index", this.#idle("remove").roster) }]);
    this.accept();
  }

  indexAt(rank: number): number {
    const { roster } = this.#open();
    const isValid = Number.isInteger(rank) && rank >= 0 && rank < roster.count;
    if (!isValid) expect(false, "rank", rank, `give a whole number from 0 and below the count of ${roster.count}`);
    return roster.at(rank);
  }

  position(index: number): [number, number, number] {
    const { point } = this.#particle(index);
    return [point[0], point[1], point[2]];
  }

  charge(index: number): number {
    return this.#particle(index).charge;
  }

  gradient(index: number): [number, number, number] {
    const { point, charge } = this.#particle(index);
    // A charge's own boxes are never far from it, and it adds nothing at zero distance.
    const [x, y, z] = this.#field.read("gradient", point, this.#tolerance()).values.map((value) => charge * value);
    if (![x, y, z].every(Number.isFinite)) throw overflow(`The gradient at charge ${index}`);
    return [x, y, z];
  }

  recompute(): number {
    this.#restart(this.#ledger.strictness);
    return this.#ledger.energy;
  }

  dispose(): void {
    this.#parts.tree.store.dispose();
  }

  *boxes(family = 0, depth = 0): Iterable<BoxView> {
    const { tree } = this.#open();
    for (const box of tree.boxesOf(family)) {
      const indices = tree.particlesIn(box).map(({ index }) => index);
      yield { ...tree.cellOf(box), depth, moments: tree.moments.of(box), indices };
      if (tree.store.links[box] > 0) yield* this.boxes(tree.store.links[box], depth + 1);
    }
  }

  #open(): Parts {
    this.#parts.tree.store.open();
    return this.#parts;
  }

  #idle(call: string): Parts {
    const parts = this.#open();
    if (!this.#proposal) return parts;
    throw new FarfieldError("OUT_OF_TURN", `${call} was called while a proposal is open; call accept or reject first.`);
  }

  #close(call: string) {
    const proposal = this.#proposal;
    if (!proposal)
      throw new FarfieldError("OUT_OF_TURN", `${call} was called with no open proposal; call propose first.`);
    this.#proposal = undefined;
    return proposal;
  }

  #particle(index: number): Particle {
    const { tree, roster } = this.#open();
    return tree.leaves.particle(readIndex(index, "index", roster));
  }

  #tolerance(): number {
    return this.#parts.isFixed ? Infinity : this.#parts.settings.tolerance;
  }

  /** A tree that ran out of memory halfway through an edit would give wrong answers, so that ends the system. */
  #editing<Result>(edit: () => Result): Result {
    try {
      return edit();
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  #current(): Ledger {
    const { isFixed, roster } = this.#open();
    if (!isFixed && this.#ledger.isStale) this.#restart(this.#ledger.nextStrictness(roster.count));
    return this.#ledger;
  }

  #restart(strictness: number): void {
    const parts = this.#open();
    const start = runSync(energyOf(parts, this.#ledger.start.needed / 2));
    this.#ledger = new Ledger(start, parts.settings.tolerance, strictness);
    this.#recomputations++;
  }
}
