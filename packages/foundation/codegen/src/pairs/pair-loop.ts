import { addLanes } from "../program/add-lanes.js";
import { MAX_LANES } from "../program/machine.js";
import { defineRoutine, type Routine } from "../program/routine.js";
import { type Int, int, type Real, type Vector, vector } from "../program/values.js";
import { carefulPass } from "./careful.js";
import { ENTRY_LENGTH, type PairFormula, pairSignature, ROW_LENGTH, times } from "./formula.js";
import { Loop, type Run } from "./loop.js";
import { quickPass } from "./quick.js";
import { blockLength, Rows, runLength } from "./scratch.js";
import { leastSquare, stageSources, stageTargets } from "./staging.js";

/** The targets that are staged. */
interface Block {
  readonly first: Int;
  readonly count: Int;
  readonly origin: readonly Real[];
  readonly least: Vector;
}

/** Adds to the run's sources what the block's targets gave back. */
function returnSums(loop: Loop, run: Run, scales: readonly Real[]): void {
  const { code, given, scratch, width } = loop;
  const results = new Rows(code.let(given.results.at(run.first)), given.resultStride);
  loop.quickly(() => {
    for (const [result, scale] of scales.entries()) {
      const [row, kept] = [code.let(results.row(result)), scratch.kept.at(result * width)];
      code.for(0, run.count, 1, (source) => {
        const place = code.let(kept.at(source.times(scales.length * width)));
        const sums = code.let(place.vector(0));
        code.store(row.at(source), row.get(source).plus(sums.sum().times(scale)));
        code.store(place, vector(0));
      });
    }
  });
}

/** Sums a block over one entry of its row, a run at a time. */
function sumEntry(loop: Loop, block: Block, index: Int, scales: readonly Real[]): void {
  const { code, formula, given, width } = loop;
  const mutual = formula.sharing === "mutual";
  const [start, length, firstStrength, stride, centreAt] = times(ENTRY_LENGTH, (field) =>
    code.let(given.entries.at(index.times(ENTRY_LENGTH)).get(field)),
  );
  const centre = times(formula.dimension, (axis) => code.let(given.centres.at(centreAt).get(axis)));
  const end = code.let(mutual ? start.plus(length).min(block.first.plus(block.count)) : start.plus(length));
  code.for(start, end, runLength(formula), (first) => {
    const run = {
      first,
      centre,
      count: code.let(end.minus(first).min(runLength(formula))),
      coordinates: new Rows(code.let(given.sources.at(first)), given.sourceStride),
      strengths: new Rows(code.let(given.strengths.at(firstStrength.plus(first).minus(start))), stride),
    };
    stageSources(loop, run, block.origin);
    code.for(0, block.count, width, (place) => {
      const target = code.let(block.first.plus(place));
      // Later targets meet this vector as sources.
      const count = mutual ? code.let(run.count.min(target.plus(width).minus(first))) : run.count;
      const close = quickPass(loop, { run, count, place, target }, block.least);
      code.if(close, () => carefulPass(loop, { run, count, place, target }, close));
    });
    if (mutual) returnSums(loop, run, scales);
  });
}

function sumRows(loop: Loop): void {
  const { code, formula, given, scratch } = loop;
  const { lanes } = code.machine;
  const least = leastSquare(loop);
  const scales = loop.backTerms.map((_, result) => code.let(scratch.scales.get(result * MAX_LANES)));
  code.for(given.tasks.get(code.task), given.tasks.get(code.task.plus(1)), 1, (row) => {
    const [firstTarget, targetCount, firstResult, resultStride, firstEntry, endEntry] = times(ROW_LENGTH, (field) =>
      code.let(given.rows.at(row.times(ROW_LENGTH)).get(field)),
    );
    code.for(0, targetCount, blockLength(formula), (done) => {
      const [first, count] = [
        code.let(firstTarget.plus(done)),
        code.let(targetCount.minus(done).min(blockLength(formula))),
      ];
      const block = { first, count, least, origin: stageTargets(loop, first, count, least) };
      code.for(firstEntry, endEntry, 1, (entry) => sumEntry(loop, block, entry, scales));
      code.for(0, loop.densities.times(formula.results.length), 1, (result) => {
        const totals = code.let(scratch.totals.row(result));
        const results = code.let(given.results.at(resultStride.times(result).plus(firstResult).plus(done)));
        code.for(0, count, lanes, (place) =>
          addLanes(
            code,
            results.at(place),
            totals.vector(place),
            code.let(int(lanes).min(count.minus(place))),
            scratch.spill,
          ),
        );
      });
    });
  });
}

const loops = new Map<string, Routine<typeof pairSignature>>();

/** The routine that adds up a formula over a table of pairs, with one target in each lane. */
export function pairLoop(formula: PairFormula): Routine<typeof pairSignature> {
  const { dimension, strengthCount, results, accuracy, centred, sharing, single = false, home } = formula;
  const key = [dimension, strengthCount, accuracy, centred, sharing, single, results.map(({ id }) => id), home].join(
    " ",
  );
  const description = { name: "pairs", home, signature: pairSignature };
  const loop = loops.get(key) ?? defineRoutine(description, (code, given) => sumRows(new Loop(code, formula, given)));
  loops.set(key, loop);
  return loop;
}
