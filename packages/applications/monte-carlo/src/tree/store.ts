import { type Backend, FarfieldError, type Workspace } from "@farfield/core";
import { BLOCK, BLOCK_LENGTH, MOMENTS, momentCount, SIBLINGS, VEIL, VEILED } from "../routines/layout.js";

function carried<Values extends Float64Array | Int32Array>(old: Values, larger: Values): Values {
  larger.set(old);
  return larger;
}

/** Numbers from 1 up, of which those that were given back are handed out first. */
class Numbers {
  capacity = 0;
  private next = 1;
  private readonly free: number[] = [];

  /** The capacity that leaves room for so many more. */
  capacityFor(more: number): number {
    const needed = this.next - this.free.length + more;
    return needed <= this.capacity ? this.capacity : Math.max(needed, Math.ceil(1.5 * this.capacity));
  }

  take(): number {
    return this.free.pop() ?? this.next++;
  }

  giveBack(number: number): void {
    this.free.push(number);
  }
}

/** The arrays of a tree. `layout.ts` and the field routine describe those in the workspace. */
export class Store {
  readonly order: number;
  readonly familyLength: number;
  families: Float64Array = new Float64Array(0);
  links: Int32Array = new Int32Array(0);
  counts: Int32Array = new Int32Array(0);
  blocks: Float64Array = new Float64Array(0);
  chains: Int32Array = new Int32Array(0);
  /** The box above each family. Family 0 has the orthants of space as its octants, and −1 here. */
  parents: Int32Array = Int32Array.of(-1);
  /** For each box, Σ|q| over its charges, and over all that entered or left its moments since they were summed afresh. */
  weights: Float64Array = new Float64Array(0);
  turnovers: Float64Array = new Float64Array(0);
  /** The leaf of each block, and the index of the charge in each of its places. */
  leaves: Int32Array = new Int32Array(0);
  owners: Int32Array = new Int32Array(0);
  readonly familyNumbers = new Numbers();
  readonly blockNumbers = new Numbers();
  private readonly backend: Backend;
  private workspace: Workspace | undefined;

  constructor(backend: Backend, order: number) {
    this.backend = backend;
    this.order = order;
    this.familyLength = SIBLINGS * (MOMENTS + momentCount(order));
  }

  /** Where a row of a box lies in `families`. */
  at(box: number, row: number): number {
    return (box >> 3) * this.familyLength + row * SIBLINGS + (box & 7);
  }

  /** Makes room for so many more families and blocks. It may replace every array, or throw and change nothing. */
  reserve(moreFamilies: number, moreBlocks: number): void {
    const [families, blocks] = [
      this.familyNumbers.capacityFor(moreFamilies),
      this.blockNumbers.capacityFor(moreBlocks),
    ];
    if (families === this.familyNumbers.capacity && blocks === this.blockNumbers.capacity) return;
    const lengths = [families * this.familyLength, blocks * BLOCK_LENGTH];
    const [bytes, limit] = [8 * (lengths[0] + lengths[1]), Math.min(2 ** 34, this.backend.capacity)];
    if (bytes > limit) {
      const [needed, allowed] = [bytes, limit].map((size) => Math.ceil(size / 1e6));
      const message = `The charges need ${needed} MB, more than the limit of ${allowed} MB; use fewer or a larger tolerance.`;
      throw new FarfieldError("LIMIT_EXCEEDED", message);
    }
    const [workspace, boxes, known] = [this.backend.open(1), SIBLINGS * families, this.links.length];
    try {
      Object.assign(this, {
        families: carried(this.families, workspace.reals(lengths[0])),
        links: carried(this.links, workspace.ints(boxes)),
        counts: carried(this.counts, workspace.ints(boxes)),
        blocks: carried(this.blocks, workspace.reals(lengths[1])),
        chains: carried(this.chains, workspace.ints(blocks)),
        parents: carried(this.parents, new Int32Array(families)),
        weights: carried(this.weights, new Float64Array(boxes)),
        turnovers: carried(this.turnovers, new Float64Array(boxes)),
        leaves: carried(this.leaves, new Int32Array(blocks)),
        owners: carried(this.owners, new Int32Array(blocks * BLOCK)),
      });
    } catch (error) {
      workspace.dispose();
      throw error;
    }
    for (let box = known; box < boxes; box++) this.families[this.at(box, VEIL)] = VEILED;
    [this.familyNumbers.capacity, this.blockNumbers.capacity] = [families, blocks];
    this.dispose();
    this.workspace = workspace;
  }

  /** A getter for something that is made in the workspace: now, and again whenever the arrays have been replaced. */
  bound<Made>(make: (workspace: Workspace) => Made): () => Made {
    let [home, made] = [this.open(), make(this.open())];
    return () => {
      if (home !== this.workspace) [home, made] = [this.open(), make(this.open())];
      return made;
    };
  }

  /** The workspace, unless it has been given back. */
  open(): Workspace {
    if (this.workspace) return this.workspace;
    throw new FarfieldError("PLAN_DISPOSED", "This system has been disposed; make another with createChargeSystem.");
  }

  dispose(): void {
    this.workspace?.dispose();
    this.workspace = undefined;
  }
}
