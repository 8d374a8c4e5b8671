// A field's loops on a graphics card, in single precision. Work is cut into pieces that fit a buffer and end soon.
import type { WebGpuBackend } from "@farfield/backend-webgpu";
import { type Batch, FarfieldError } from "@farfield/core";
import type { EngineMaker, NearTable } from "../field/engine.js";
import type { Entries } from "../field/far.js";
import type { History } from "../field/history.js";
import { TARGET_LENGTH } from "../field/kernel.js";
import { NODE_LENGTH } from "../field/sources.js";
import { BLOCK } from "../heuristics.js";
import { farShader, NEAR_SHADER, THREADS } from "./shaders.js";

export type Buffers = ReturnType<WebGpuBackend["buffers"]>;

/** A shader's run: its own buffers and workgroups, and what is done with its results. */
interface Piece {
  inputs(): (Float32Array<ArrayBuffer> | Int32Array<ArrayBuffer>)[];
  readonly groups: number;
  readonly results: number;
  collect(values: Float32Array): void;
}

/** Of one piece: its near weights, its far pairs, and its far tasks. */
const [MOST_WEIGHTS, MOST_PAIRS, MOST_TASKS] = [2 ** 23, 2 ** 24, 2 ** 13];

/** Cuts a run of items, so that each part has a size of at most 1, or one item. */
function partsOf(count: number, sizeOf: (item: number) => number): [first: number, end: number][] {
  const parts: [number, number][] = [];
  for (let item = 0, size = Infinity; item < count; item++) {
    size += sizeOf(item);
    if (size > 1) [parts[parts.length], size] = [[item, item], sizeOf(item)];
    parts[parts.length - 1][1]++;
  }
  return parts;
}

function nearPieces({ firsts, pairs, weights, results }: NearTable, history: History): Piece[] {
  const sizeOf = (target: number) => (1 + firsts[2 * target + 3] - firsts[2 * target + 1]) / MOST_WEIGHTS;
  return partsOf(results.length, sizeOf).map(([first, end]) => ({
    inputs() {
      const own = new Int32Array(3 * (firsts[2 * end] - firsts[2 * first]));
      for (let at = 0, pair = firsts[2 * first]; at < own.length; at += 3, pair++) {
        own[at] = Math.ceil(pairs[2 * pair] / history.startOf(1));
        own[at + 1] = history.startOf(own[at]) - pairs[2 * pair];
        own[at + 2] = pairs[2 * pair + 1];
      }
      const starts = firsts.slice(2 * first, 2 * end + 2).map((start, at) => start - firsts[2 * first + (at % 2)]);
      return [
        Int32Array.from([end - first, ...starts]),
        own,
        new Float32Array(weights.subarray(firsts[2 * first + 1], firsts[2 * end + 1])),
      ];
    },
    groups: Math.ceil((end - first) / THREADS),
    results: end - first,
    collect: (values) => results.set(values.subarray(0, end - first), first),
  }));
}

function farPieces({ tasks: firsts, list }: Entries, rows: Float64Array, results: Float64Array): Piece[] {
  const entries = list.view();
  const tasks = firsts.slice(1).flatMap((end, task) => {
    const own = { first: firsts[task], end, from: Infinity, to: 0, pairs: 0 };
    for (let at = 4 * own.first; at < 4 * end; at += 4) {
      [own.from, own.to] = [Math.min(own.from, entries[at]), Math.max(own.to, entries[at + 1])];
      own.pairs += (entries[at + 1] - entries[at]) * (entries[at + 3] - entries[at + 2]);
    }
    return own.pairs ? own : [];
  });
  return partsOf(tasks.length, (task) => Math.max(tasks[task].pairs / MOST_PAIRS, 1 / MOST_TASKS)).map((part) => {
    const own = tasks.slice(...part);
    const targets = own.flatMap(({ from, to }) => Array.from({ length: to - from }, (_, at) => from + at));
    let start = 0;
    const heads = own.flatMap(({ first, end, from, to }) => {
      start += to - from;
      return [first - own[0].first, end - own[0].first, from, to, start - (to - from)];
    });
    return {
      inputs: () => [
        Int32Array.from(heads),
        entries.slice(4 * own[0].first, 4 * own[own.length - 1].end),
        new Float32Array(TARGET_LENGTH * targets.length).map(
          (_, at) => rows[TARGET_LENGTH * targets[Math.floor(at / TARGET_LENGTH)] + (at % TARGET_LENGTH)],
        ),
      ],
      groups: own.length,
      results: BLOCK * targets.length,
      collect(values) {
        for (let at = 0; at < BLOCK * targets.length; at++)
          results[BLOCK * targets[Math.floor(at / BLOCK)] + (at % BLOCK)] += values[at];
      },
    };
  });
}

export const cardEngine =
  (buffers: Buffers): EngineMaker =>
  (_, history, { nodes, nodeRows }, stencils) => {
    const { length, rows, values } = history;
    const width = NODE_LENGTH + 1;
    const limit = buffers.card.device.limits.maxStorageBufferBindingSize;
    if (4 * Math.max(length * rows, width * nodeRows.length) > limit)
      throw new FarfieldError(
        "LIMIT_EXCEEDED",
        `The surface and its ${length} past steps do not fit a buffer of the graphics card, of ${limit} bytes; use the backend "auto".`,
      );
    let shared: Record<"clock" | "ring" | "nodes", ReturnType<Buffers["storage"]>> | undefined;
    let sent = { era: -1, step: 0 };
    /** Sends the steps that the card has not seen. */
    function catchUp() {
      shared ??= {
        clock: buffers.storage(16),
        ring: buffers.storage(4 * length * rows),
        nodes: buffers.storage(
          new Float32Array(width * nodeRows.length).map((_, at) => {
            const [node, part] = [Math.floor(at / width), at % width];
            return part < NODE_LENGTH ? nodes[NODE_LENGTH * node + part] : nodeRows[node];
          }),
        ),
      };
      const { era, step } = history;
      const behind = era === sent.era ? Math.min(length - 1, step - sent.step) : length - 1;
      for (let age = 0; age <= behind; age++) {
        const slot = (history.now - age) % length;
        buffers.write(
          shared.ring,
          new Float32Array(rows).map((_, row) => values[history.startOf(row) + slot]),
          slot * rows,
        );
      }
      buffers.write(shared.clock, Int32Array.of(step % length, length, rows));
      sent = { era, step };
      return shared;
    }
    function batchOf(code: string, pieces: readonly Piece[], hasNodes: boolean): () => Batch {
      const runs: (() => Promise<Float32Array>)[] = [];
      return () => ({
        cost: pieces.length,
        runSync() {
          throw new FarfieldError("UNSUPPORTED", "A graphics card answers later; use run, and not runSync.");
        },
        async run(pace) {
          for (const [index, { inputs, groups, results, collect }] of pieces.entries()) {
            await buffers.card.attempt(async () => {
              const { clock, ring, nodes } = catchUp();
              runs[index] ??= buffers.shader(
                code,
                [clock, ring, ...inputs().map((own) => buffers.storage(own)), ...(hasNodes ? [nodes] : [])],
                groups,
                4 * results,
              );
              collect(await runs[index]());
            });
            if (pace.due()) await pace.pause((index + 1) / pieces.length);
          }
        },
      });
    }
    return {
      near: (table) => batchOf(NEAR_SHADER, nearPieces(table, history), false),
      far: (entries, targetRows, results) =>
        batchOf(farShader(stencils), farPieces(entries, targetRows, results), true),
    };
  };
