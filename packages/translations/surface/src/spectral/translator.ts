// M2L in space. A source's equivalent surface and a target's check surface lie on one regular grid, so the
// translation is a convolution, and in Fourier space a product for each frequency (Malhotra and Biros, "PVFMM: A
// parallel kernel independent FMM for particle and volume potentials"). Going through the frequencies one slice at a
// time keeps only a p-th of the spectra in memory.
import { aspectsOf, type Batch, type BoxLists, copyInts, type Work, type Workspace } from "@farfield/core";
import {
  cachedOperator,
  gridNodes,
  kernelMatrix,
  type LevelKernel,
  levelKernel,
  type ProxyField,
  REACH,
} from "@farfield/proxy";
import type { Surface } from "../surface.js";
import { GROUP_LENGTH, groupPairs, MAX_GROUP, SPAN } from "./groups.js";
import { LOOK_AHEAD, largestGroup, productRoutine, TASK_GROUPS } from "./product-routine.js";
import { Transform } from "./transform.js";

/** Each slice of the kernel's spectrum for every offset. It is zero for boxes that touch. */
function* kernelSpectra(
  workspace: Workspace,
  level: LevelKernel,
  surface: Surface,
  aspects: readonly number[],
): Work<Float64Array[]> {
  const { side, innerRadius } = surface;
  const nodes = gridNodes(3, 2 * side - 1);
  const spacing = (2 * innerRadius * level.halfWidth) / (side - 1);
  const differences = nodes.map((node) => node.map((i) => (i - side + 1) * spacing));
  const offsets = gridNodes(3, SPAN).map((node) => node.map((i) => i - REACH));
  const sources = offsets.map((offset) => offset.map((boxes, axis) => -2 * boxes * aspects[axis] * level.halfWidth));
  const { rows, entries } = yield* kernelMatrix(workspace, level, differences, sources, 1);
  offsets.forEach((offset, index) => {
    if (offset.every((boxes) => Math.abs(boxes) <= 1)) entries.fill(0, index * rows, (index + 1) * rows);
  });

  const transform = new Transform(workspace, side, nodes, side - 1, rows > nodes.length ? nodes.length : 0);
  const values = {
    values: entries,
    starts: copyInts(
      workspace,
      offsets.map((_, index) => index * rows),
    ),
  };
  const slices: Float64Array[] = [];
  for (let slice = 0; slice < transform.slices; slice++) {
    const kept = workspace.lasting(transform.sliceLength(offsets.length));
    const spectra = workspace.borrow(kept);
    yield transform.forward(slice, values, { spectra, pitch: offsets.length });
    if (spectra !== kept) kept.set(spectra);
    slices.push(kept);
  }
  return slices;
}

/** The most targets whose spectra are kept at a time, so that they are still in the cache when they are turned back. */
const CHUNK_TARGETS = 2048;

/** Cuts groups, with the starts of their targets, into runs of at most `CHUNK_TARGETS` targets. */
function chunksOf(groups: Int32Array, starts: Int32Array) {
  const chunks: { groups: Int32Array; groupCount: number; starts: Int32Array }[] = [];
  const targetAt = (place: number) => groups[place + 2] ?? starts.length;
  const length = Math.ceil(starts.length / Math.ceil(starts.length / (CHUNK_TARGETS - MAX_GROUP))) + MAX_GROUP;
  for (let first = 0, end = 0; first < groups.length; first = end) {
    while (end < groups.length && targetAt(end + GROUP_LENGTH) - targetAt(first) <= length) end += GROUP_LENGTH;
    const groupCount = (end - first) / GROUP_LENGTH;
    chunks.push({
      groups: groups.subarray(first),
      groupCount,
      starts: starts.subarray(targetAt(first), targetAt(end)),
    });
  }
  return chunks;
}

/** Plans the M2L of a far field's levels, which share their room for spectra. */
export class SpectralTranslator {
  private readonly field: ProxyField;
  private readonly transforms = new Map<Surface, Transform>();
  private readonly rooms: Float64Array[] = [];

  constructor(field: ProxyField) {
    this.field = field;
  }

  *batches(level: number, lists: BoxLists, surface: Surface): Work<Batch[]> {
    const { setting, multipoles, locals } = this.field;
    const { workspace, tree } = setting;
    const targets = this.field.targetsOf(level, lists);
    if (targets.length === 0) return [];
    const imaginary = locals.parts === 2 ? locals.strides[level] : 0;
    const transform =
      this.transforms.get(surface) ?? new Transform(workspace, surface.side, surface.nodes, 0, imaginary);
    this.transforms.set(surface, transform);

    const originals = setting.kernel.shifts?.length ? undefined : tree.images?.originals;
    const { sources, groups, entries, products } = yield* workspace.briefly(function* (scratch) {
      const found = yield* groupPairs(
        { tree, level, lists, targets, originals },
        largestGroup(workspace.machine),
        scratch,
      );
      const [groups, entries] = [found.groups, found.entries].map((list, index) =>
        list.copyTo(workspace.ints(list.length + 2 * LOOK_AHEAD * index)),
      );
      return { sources: found.sources.view(), groups, entries, products: found.products };
    });
    const [from, to] = [sources, targets].map((boxes, side) => {
      const expansions = side ? locals : multipoles;
      // An odd pitch spreads a box's frequencies over the cache.
      const pitchFor = ({ length }: Int32Array) => (side ? Math.min(length, CHUNK_TARGETS) : length) | 1;
      // Levels are planned from the top, so make room at once for the fullest one of this order.
      if (transform.sliceLength(pitchFor(boxes)) > (this.rooms[side]?.length ?? 0)) {
        const alike = expansions.pass.boxes.filter(
          (_, other) => expansions.strides[other] === expansions.strides[level],
        );
        this.rooms[side] = workspace.reals(transform.sliceLength(Math.max(...alike.map(pitchFor))));
      }
      const starts = copyInts(
        workspace,
        boxes.map((box) => expansions.offsets[box]),
      );
      return { copies: expansions.copiesOn(level), starts, spectra: this.rooms[side], pitch: pitchFor(boxes) };
    });
    const shared = {
      entries,
      sources: from.spectra,
      sourcePitch: from.pitch,
      targets: to.spectra,
      targetPitch: to.pitch,
    };

    const own = levelKernel(setting, level);
    const aspects = aspectsOf(tree);
    const spectra = yield* cachedOperator(workspace, own, ["spectra", surface.shape, aspects], (scratch) =>
      kernelSpectra(scratch, own, surface, aspects),
    );
    const kernels = spectra.map((slice) => workspace.borrow(slice));
    const chunks = chunksOf(groups, to.starts);
    return from.copies.flatMap((values, copy) =>
      kernels.flatMap((kernel, slice) => [
        transform.forward(slice, { values, starts: from.starts }, from),
        ...chunks.flatMap(({ groups, groupCount, starts }) => {
          const tasks = transform.vectors * Math.ceil(groupCount / TASK_GROUPS);
          const cost = (2 * transform.sliceLength(products) * starts.length) / targets.length;
          return [
            workspace.batch(productRoutine, { ...shared, groups, groupCount, kernel }, { tasks, cost }),
            transform.inverse(slice, to, { values: to.copies[copy], starts }, own.scale),
          ];
        }),
      ]),
    );
  }
}
