// The fast method at work: the grids of all routes, and the batches that carry a block from stage to stage.
import { MAX_LANES } from "@farfield/codegen";
import { type Batch, copyInts, copyReals, roundUp, type Work, type Workspace } from "@farfield/core";
import { pointAt } from "@farfield/mesh/internal";
import type { Engine } from "../field/engine.js";
import { Entries, type Range } from "../field/far.js";
import type { Carrier, Shortcut } from "../field/field.js";
import { TARGET_LENGTH } from "../field/kernel.js";
import type { Targets } from "../field/near.js";
import type { Sources } from "../field/sources.js";
import { BLOCK } from "../heuristics.js";
import { gridAround, nodeCountOf, writeNodes } from "./grid.js";
import { Boxes, type Fineness, type Route, routesOf } from "./routes.js";
import { SPREAD, spreadRoutine, spreadScratch, TASK_LENGTH } from "./spread-routine.js";

/** The field of a source box on a grid around a target box. */
interface Link {
  readonly source: number;
  readonly target: number;
  readonly stage: number;
  readonly start: number;
  /** The links of the stage before that it is made of. Those of the first stage are summed from the sources. */
  readonly parts: Link[];
  /** The links that it is part of. Those of the last stage have none, and go to their targets. */
  readonly wholes: Link[];
  /** Of each node's queue. */
  length: number;
  index: number;
}

function linksOf(boxes: Boxes, { source, target, stages }: Route): Link[] {
  const all = new Map<string, Link>();
  const sizes = stages.map(([size]) => size);
  /** `outer` has the target's box in each stage. */
  function linkOf(from: number, outer: readonly number[]): Link {
    const [stage, key] = [outer.length - 1, `${from} ${outer}`];
    const known = all.get(key);
    if (known) return known;
    const parts = stage ? boxes.cut(from, sizes[stage - 1]).map((part) => linkOf(part, outer.slice(0, -1))) : [];
    const start = boxes.startOf(from, sizes.slice(0, stage));
    const longest = Math.max(...parts.map((part) => start - part.start + boxes.distanceOf(from, part.source)));
    const length = stage ? roundUp(Math.ceil(longest) + SPREAD, BLOCK) : BLOCK;
    const link = { source: from, target: outer[stage], stage, start, parts, wholes: [], length, index: 0 };
    for (const part of parts) part.wholes.push(link);
    all.set(key, link);
    return link;
  }
  const paths = stages.reduce<number[][]>(
    (outer, [, size]) => outer.flatMap((path) => boxes.cut(path.at(-1) ?? target, size).map((box) => [...path, box])),
    [[]],
  );
  for (const path of paths) for (const from of boxes.cut(source, sizes[sizes.length - 1])) linkOf(from, path);
  return [...all.values()];
}

/** Targets' rows as a run for each of their numbers. */
function runsOf(workspace: Workspace, rows: Float64Array): { targets: Float64Array; stride: number } {
  const stride = rows.length / TARGET_LENGTH + MAX_LANES;
  const targets = workspace.reals(TARGET_LENGTH * stride);
  for (let at = 0; at < rows.length; at++)
    targets[(at % TARGET_LENGTH) * stride + Math.floor(at / TARGET_LENGTH)] = rows[at];
  return { targets, stride };
}

/** For targets that are the panels' centres, in their order. */
export class Relay implements Shortcut {
  readonly groups: { targets: Range; panels: Range[] }[];
  readonly memory: number;
  /** That of a block's routes, in pairs that are summed one by one. */
  readonly cost: number;
  readonly bytes: number;
  readonly #sources: Sources;
  readonly #boxes: Boxes;
  readonly #order: number;
  /** By their stages. */
  readonly #links: Link[];
  readonly #leaves: number[];
  /** Of a target's queue. */
  readonly #length: number;

  static *survey(sources: Sources, fineness: Fineness): Work<Relay> {
    const boxes = new Boxes(sources.panels.tree, sources.panels.radii);
    const { routes, close } = yield* routesOf(boxes, fineness);
    const leaves = boxes.cut(0, -Infinity);
    const direct = new Map(
      leaves.map((leaf) => [leaf, [...close.boxes.subarray(close.first[leaf], close.first[leaf + 1])]]),
    );
    const links: Link[][] = [];
    for (const route of routes) {
      if (route.stages.length) links.push(linksOf(boxes, route));
      else for (const leaf of boxes.cut(route.target, -Infinity)) direct.get(leaf)?.push(route.source);
      yield;
    }
    const cost = routes.reduce((sum, route) => sum + (route.stages.length ? route.cost : 0), 0);
    return new Relay(sources, boxes, fineness.order, links.flat(), direct, cost);
  }

  private constructor(
    sources: Sources,
    boxes: Boxes,
    order: number,
    links: Link[],
    direct: Map<number, number[]>,
    cost: number,
  ) {
    [this.#sources, this.#boxes, this.#order, this.#leaves, this.cost] = [
      sources,
      boxes,
      order,
      [...direct.keys()],
      cost,
    ];
    this.#links = links.sort((a, b) => a.stage - b.stage);
    for (const [index, link] of links.entries()) link.index = index;
    this.groups = [...direct].map(([leaf, others]) => ({
      targets: boxes.rangeOf(leaf),
      panels: others.map((box) => boxes.rangeOf(box)),
    }));
    const longest = links.reduce(
      (most, { source, target, start }) =>
        Math.max(most, boxes.distanceOf(source, target) + boxes.tree.radii[target] - start),
      0,
    );
    this.#length = roundUp(Math.ceil(longest) + SPREAD, BLOCK);
    const ages: number[] = [];
    for (const { parts, length } of links) ages.push(length + Math.max(0, ...parts.map(({ index }) => ages[index])));
    this.memory = ages.reduce((most, age) => Math.max(most, age), 0) + this.#length;
    const perNode = links.reduce((sum, { length }) => sum + length + 2 * TARGET_LENGTH, 0);
    this.bytes = 8 * (nodeCountOf(order) * perNode + sources.panels.count * this.#length);
  }

  *plan(workspace: Workspace, engine: Engine, { rows: targetRows }: Targets): Work<Carrier> {
    const [boxes, links, order, { firstNodes }] = [this.#boxes, this.#links, this.#order, this.#sources];
    const [nodes, { centres }] = [nodeCountOf(order), boxes.tree];
    const rows = new Float64Array(TARGET_LENGTH * nodes * links.length);
    const nodesOf = ({ index }: Link) =>
      rows.subarray(TARGET_LENGTH * nodes * index, TARGET_LENGTH * nodes * (index + 1));
    // A grid has to hold the nodes of those that are made from it, so the last stage comes first.
    const grids = new Array<number[]>(links.length);
    for (const link of links.toReversed()) {
      const [first, end] = boxes.rangeOf(link.target);
      const held = link.wholes.length
        ? link.wholes.map(nodesOf)
        : [targetRows.subarray(TARGET_LENGTH * first, TARGET_LENGTH * end)];
      grids[link.index] = gridAround(pointAt(centres, link.source), pointAt(centres, link.target), link.start, held);
      writeNodes(grids[link.index], order, nodesOf(link));
      yield;
    }
    const homes = workspace.ints(2 * links.length);
    let own = 0;
    for (const { index, length } of links) {
      homes.set([own, length], 2 * index);
      own += nodes * length;
    }
    const [count, length] = [targetRows.length / TARGET_LENGTH, this.#length];
    const queues = workspace.reals(own + count * length);
    const shared = {
      grids: copyReals(workspace, grids.flat()),
      homes,
      queues,
      scratch: workspace.reals(workspace.threads * spreadScratch(order)),
    };
    /** A task is its first target and their number, where their queues start and the length of one, and the links that it reads. */
    function spreadTo(someRows: Float64Array, hasSlopes: boolean, jobs: [number[], Link[]][]): Batch {
      const [tasks, entries] = [workspace.ints(TASK_LENGTH * jobs.length), [] as number[]];
      let cost = 0;
      for (const [task, [head, read]] of jobs.entries()) {
        tasks.set([...head, entries.length, entries.length + read.length], TASK_LENGTH * task);
        for (const { index } of read) entries.push(index);
        cost += 1000 * head[1] * read.length;
      }
      const values = { ...shared, ...runsOf(workspace, someRows), tasks, entries: copyInts(workspace, entries) };
      return workspace.batch(spreadRoutine(order, hasSlopes), values, { tasks: jobs.length, cost });
    }

    const stages = Array.from({ length: 1 + (links.at(-1)?.stage ?? 0) }, (_, stage) =>
      links.filter((link) => link.stage === stage),
    );
    const entries = new Entries();
    for (const { index, source } of stages[0]) {
      const [first, end] = boxes.rangeOf(source);
      entries.add([nodes * index, nodes * (index + 1)], firstNodes[first], firstNodes[end]);
      entries.endTask();
    }
    const propagate = engine.far(entries, rows.subarray(0, TARGET_LENGTH * nodes * stages[0].length), queues);
    const spreads = stages.slice(1).map((some) =>
      spreadTo(
        rows.subarray(TARGET_LENGTH * nodes * some[0].index, TARGET_LENGTH * nodes * (some[0].index + some.length)),
        false,
        some.map((link, at) => [[nodes * at, nodes, homes[2 * link.index], link.length], link.parts]),
      ),
    );
    const arriving = new Map(this.#leaves.map((leaf) => [leaf, [] as Link[]]));
    for (const link of links)
      if (!link.wholes.length) for (const leaf of boxes.cut(link.target, -Infinity)) arriving.get(leaf)?.push(link);
    const jobs = [...arriving].map(([leaf, read]): [number[], Link[]] => {
      const [first, end] = boxes.rangeOf(leaf);
      return [[first, end - first, own + first * length, length], read];
    });
    spreads.push(spreadTo(targetRows, true, jobs));
    /** If all blocks are alike, a queue's first one gets as much from all before it as one sends to all after it. */
    function fold(start: number, rows: number, steps: number): void {
      for (let row = 0, first = start; row < rows; row++, first += steps)
        for (let step = BLOCK; step < steps; step++) queues[first + (step % BLOCK)] += queues[first + step];
    }
    return {
      clear: () => queues.fill(0),
      *deliver(blocks, isSteady) {
        queues.fill(0, 0, isSteady ? queues.length : BLOCK * nodes * stages[0].length);
        yield propagate();
        for (const [stage, spread] of spreads.entries()) {
          yield spread;
          if (isSteady) for (const link of stages[stage + 1] ?? []) fold(homes[2 * link.index], nodes, link.length);
        }
        if (isSteady) fold(own, count, length);
        for (let target = 0; target < count; target++)
          for (let step = 0; step < BLOCK; step++)
            blocks[BLOCK * target + step] += queues[own + target * length + step];
      },
    };
  }
}
