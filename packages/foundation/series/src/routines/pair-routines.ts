// Runs a schedule with a pair of boxes in each lane. The given inputs are the offset target − source, and then the sizes
// of the source and of the target.
import {
  type Code,
  defineRoutine,
  type Int,
  type Ints,
  int,
  type ParametersOf,
  type Reals,
  real,
  vector,
} from "@farfield/codegen";
import { home } from "../home.js";
import { Interpreter, libraryParameters, MOST_ITEMS } from "./interpreter.js";

const signature = {
  ...libraryParameters,
  /** Task t has the boxes from `targets[tasks[t]]` up to `targets[tasks[t + 1]]`, each with its list in `first` and `boxes`. */
  tasks: "ints",
  targets: "ints",
  first: "ints",
  boxes: "ints",
  /** If `lowest` is below `highest`, each pair has an order in that range. */
  orders: "ints",
  lowest: "int",
  highest: "int",
  dimension: "int",
  centres: "reals",
  radii: "reals",
  /** A box's numbers start at its offset, and are `copies` runs of `stride`. */
  from: "reals",
  offsets: "ints",
  stride: "int",
  copies: "int",
  /** What a schedule looks up. With `hasRows`, each pair has its own start in it. */
  table: "reals",
  tableRows: "ints",
  hasRows: "int",
} as const;

/** The scratch after the cells: five integers for each lane, and then a mask for each run of lanes with one target. */
export const PAIR_SCRATCH = MOST_ITEMS * (3 + MOST_ITEMS);

type Arguments = ParametersOf<typeof signature>;

/** The pairs in the lanes. Those past `used` repeat the first. */
interface Block {
  readonly used: Int;
  readonly order: Int;
  readonly entries: Ints;
  readonly targets: Ints;
  /** Where each source's numbers start, and each pair's row of the table. */
  readonly sources: Ints;
  readonly rows: Ints;
}

function setGiven(code: Code, lanes: Interpreter, given: Arguments, block: Block): void {
  const { dimension, centres, radii } = given;
  code.for(0, lanes.width, 1, (item) => {
    const own = code.let(item.below(block.used).choose(item, 0));
    const [entry, target] = [code.let(block.entries.get(own)), code.let(block.targets.get(own))];
    const source = code.let(given.boxes.get(entry));
    code.for(0, dimension, 1, (axis) => {
      const [to, from] = [target, source].map((box) => centres.get(box.times(dimension).plus(axis)));
      code.store(lanes.given(axis).at(item), to.minus(from));
    });
    code.store(lanes.given(dimension).at(item), radii.get(source));
    code.store(lanes.given(dimension.plus(1)).at(item), radii.get(target));
    code.store(block.sources.at(item), given.offsets.get(source));
    code.store(block.rows.at(item), given.hasRows.choose(given.tableRows.get(given.hasRows.times(entry)), 0));
  });
}

/** Goes through a task's pairs by rising order, a block at a time. A block runs at the order of its last pair. */
function eachBlock(code: Code, lanes: Interpreter, given: Arguments, body: (block: Block) => void): void {
  const { tasks, targets, first, orders, lowest, highest } = given;
  const [entries, owners, sources, rows] = [0, 1, 2, 3].map((part) =>
    code.let(lanes.rest.asInts().at(part * lanes.width)),
  );
  const block = { used: code.let(int(0)), order: code.let(lowest), entries, targets: owners, sources, rows };
  const [order, row] = [code.let(lowest), code.let(tasks.get(code.task))];
  const entry = code.let(first.get(targets.get(row)));
  const hasMore = order.below(highest.plus(1));
  const take = () => {
    code.store(entries.at(block.used), entry);
    code.store(owners.at(block.used), targets.get(row));
    code.set(block.used, block.used.plus(1));
    code.set(block.order, order);
  };
  const nextEntry = () => {
    code.if(lowest.equals(highest), take, () => code.if(orders.get(entry).equals(order), take));
    code.set(entry, entry.plus(1));
  };
  const nextRow = () => {
    code.set(row, row.plus(1));
    code.if(row.equals(tasks.get(code.task.plus(1))), () => {
      code.set(row, tasks.get(code.task));
      code.set(order, order.plus(1));
    });
    code.set(entry, first.get(targets.get(row)));
  };
  code.while(hasMore, () => {
    code.set(block.used, int(0));
    code.while(hasMore.and(block.used.below(lanes.width)), () =>
      code.if(entry.below(first.get(targets.get(row).plus(1))), nextEntry, nextRow),
    );
    code.if(block.used, () => {
      setGiven(code, lanes, given, block);
      body(block);
    });
  });
}

function gather(code: Code, { width }: Interpreter, cell: Reals, from: Reals, starts: Ints): void {
  const base = code.let(from);
  for (let item = 0; item < width; item++) code.store(cell.at(item), base.get(starts.get(item)));
}

/** M2M, M2L and L2L: loads each copy of the source's expansion, and adds what is stored to the same copy of the target's. */
export const translateRoutine = defineRoutine(
  { name: "series-translate", home, signature: { ...signature, into: "reals", intoOffsets: "ints" } },
  (code, given) => {
    const lanes = new Interpreter(code, given);
    const ends = code.let(lanes.rest.asInts().at(4 * lanes.width));
    const maskOf = (run: Int) => code.let(lanes.rest.at(run.plus(3).times(lanes.width)));
    eachBlock(code, lanes, given, ({ used, order, targets, sources, rows }) => {
      const [runs, last] = [code.let(int(0)), code.let(int(-1))];
      code.for(0, used, 1, (item) => {
        code.if(targets.get(item).minus(last), () => {
          code.set(last, targets.get(item));
          code.store(ends.at(runs), given.intoOffsets.get(last));
          lanes.fill(maskOf(runs), () => vector(0));
          code.set(runs, runs.plus(1));
        });
        code.store(maskOf(runs.minus(1)).at(item), real(1));
      });
      code.for(0, given.copies.times(given.stride), given.stride, (copy) =>
        lanes.run(order, {
          load: (index, cell) => gather(code, lanes, cell, given.from.at(copy.plus(index)), sources),
          lookUp: (index, cell) => gather(code, lanes, cell, given.table.at(index), rows),
          store: (index, cell) =>
            code.for(0, runs, 1, (run) => {
              const [mask, place] = [maskOf(run), code.let(given.into.at(ends.get(run).plus(copy).plus(index)))];
              const own = lanes
                .firstItems()
                .reduce((sum, item) => sum.plusProduct(cell.vector(item), mask.vector(item)), vector(0));
              code.store(place, place.get(0).plus(own.sum()));
            }),
        }),
      );
    });
  },
);

/** Gives each pair the lowest index whose stored value is at most 1, or else `ceiling`, as its order in `chosen`. */
export const chooseRoutine = defineRoutine(
  { name: "series-choose", home, signature: { ...signature, chosen: "ints", ceiling: "int" } },
  (code, given) => {
    const lanes = new Interpreter(code, given);
    eachBlock(code, lanes, given, ({ used, order, entries, sources, rows }) => {
      const placeOf = (item: Int) => code.let(given.chosen.at(entries.get(item)));
      code.for(0, used, 1, (item) => code.store(placeOf(item), given.ceiling));
      lanes.run(order, {
        load: (index, cell) => gather(code, lanes, cell, given.from.at(index), sources),
        lookUp: (index, cell) => gather(code, lanes, cell, given.table.at(index), rows),
        store: (index, cell) =>
          code.for(0, used, 1, (item) => {
            const place = placeOf(item);
            code.store(
              place,
              vector(cell.get(item))
                .allBelow(1)
                .choose(index.min(place.get(0)), place.get(0)),
            );
          }),
      });
    });
  },
);
