import { copyReals } from "@farfield/core";
import { harmonicRecurrences } from "@farfield/translation-harmonic";
import {
  NARROWEST_THRESHOLD,
  narrowedThreshold,
  nextThreshold,
  ROUNDING,
  remainderShare,
  WIDEST_THRESHOLD,
} from "./heuristics.js";
import { fieldRoutines, Mail } from "./routines/field-routine.js";
import { factorsOf } from "./routines/layout.js";
import type { Output } from "./routines/tally.js";
import type { Point } from "./tree/cells.js";
import type { LiveTree } from "./tree/live-tree.js";
import type { Store } from "./tree/store.js";

/** The potential or its gradient at a point. */
export interface Reading {
  readonly values: readonly number[];
  /** An estimate of the error, from truncation and rounding. */
  readonly error: number;
  /** Whether the usual threshold was too wide for it. */
  readonly hasMissed: boolean;
}

/** A sum over all m counts each term with m > 0 twice, and every one of those has the first diagonal factor in it. */
const { diagonal, column } = harmonicRecurrences.singular;
const bothSigns = { column, diagonal: (m: number) => (m === 1 ? 2 : 1) * diagonal(m) };

const bindRoutines = (store: Store) =>
  store.bound((workspace) => {
    const { order, families, familyLength, links, counts, blocks, chains, parents } = store;
    const values = {
      ...{ order, families, familyLength, links, counts, blocks, chains },
      ...{ opened: workspace.ints(parents.length + 1), near: workspace.ints(links.length + 1) },
      ...{ mail: workspace.reals(Mail.length), work: workspace.ints(2) },
      factors: copyReals(workspace, factorsOf(bothSigns, order)),
    };
    const [potential, gradient] = [fieldRoutines.potential, fieldRoutines.gradient].map((routine) =>
      workspace.batch(routine, values, { tasks: 1, cost: 0 }),
    );
    return { potential, gradient, mail: values.mail, work: values.work };
  });

/** Reads the field of a tree at single points. */
export class Field {
  /** The work of all readings so far. */
  readonly interactions = { m2p: 0, p2p: 0 };
  private threshold = WIDEST_THRESHOLD;
  private readonly tree: LiveTree;
  private readonly routines: ReturnType<typeof bindRoutines>;

  constructor(tree: LiveTree) {
    this.tree = tree;
    this.routines = bindRoutines(tree.store);
  }

  /** Narrows the threshold until the error is below `tolerance` times the result, or times its largest term. */
  read(output: Output, point: Point, tolerance: number): Reading {
    const { mail, work, [output]: batch } = this.routines();
    // As few charges as fit in a leaf cost no more pair by pair, and that is exact.
    const isSmall = this.tree.count <= this.tree.leafSize;
    this.tree.moments.flush();
    for (let axis = 0; axis < 3; axis++) mail[Mail.target + axis] = point[axis];
    for (let { threshold } = this; ; ) {
      mail[Mail.reach] = isSmall ? Infinity : Math.sqrt(3) / threshold;
      batch.runSync();
      this.interactions.m2p += work[0];
      this.interactions.p2p += work[1];
      const first = mail[Mail.result];
      const values = output === "potential" ? [first] : [first, mail[Mail.result + 1], mail[Mail.result + 2]];
      const size = Math.max(mail[Mail.largest], ...values.map(Math.abs));
      const truncation = remainderShare(threshold) * mail[Mail.tails];
      const excess = truncation / size / Math.max(tolerance, ROUNDING);
      if (!(excess > 1) || threshold === NARROWEST_THRESHOLD)
        return { values, error: truncation + ROUNDING * size, hasMissed: threshold < this.threshold };
      threshold = narrowedThreshold(threshold, excess, this.tree.store.order);
    }
  }

  /**
   * Runs readings as if one charge were not there, and leaves every bit as it was. The boxes around it are opened, so
   * that it need not be subtracted: close to its old place, that would cancel all digits.
   */
  without<Result>(index: number, readings: () => Result): Result {
    const { tree } = this;
    const [{ blocks }, place] = [tree.store, tree.leaves.chargeAt(index)];
    const charge = blocks[place];
    blocks[place] = 0;
    tree.setVeil(index, true);
    try {
      return readings();
    } finally {
      blocks[place] = charge;
      tree.setVeil(index, false);
    }
  }

  /** Lets the usual threshold follow what the readings of an accepted proposal needed. */
  learn(hasMissed: boolean): void {
    this.threshold = nextThreshold(this.threshold, hasMissed);
  }
}
