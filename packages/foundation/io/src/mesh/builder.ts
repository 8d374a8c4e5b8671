import { IntList } from "@farfield/core";
import { type CheckedMesh, MAX_TRIANGLES } from "@farfield/mesh";
import { type Point, pointAt } from "@farfield/mesh/internal";
import type { Scanner } from "../text/scanner.js";
import { triangulate } from "./polygons.js";

const MOST_CORNERS = 1000;

/** Collects the vertices of a file, and the groups of its elements. */
export class Builder {
  protected readonly scanner: Scanner;
  protected readonly coordinates: number[] = [];
  readonly #groups = new Map<string, number>();
  /** The group of the elements that follow; "" for none. */
  group = "";

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  get vertexCount(): number {
    return this.coordinates.length / 3;
  }

  addVertex(x: number, y: number, z: number): void {
    this.checkLimit(this.vertexCount + 1, "vertices");
    this.coordinates.push(x, y, z);
  }

  protected placeOfGroup(): number {
    if (!this.#groups.has(this.group)) this.#groups.set(this.group, this.#groups.size);
    return this.#groups.get(this.group) ?? 0;
  }

  /** A mesh's fields for its groups, unless none has a name. */
  protected named(groups: Int32Array): Pick<CheckedMesh, "groups" | "groupNames"> {
    const groupNames = [...this.#groups.keys()];
    return groupNames.some(Boolean) ? { groups, groupNames } : {};
  }

  protected checkLimit(count: number, what: string): void {
    if (count > MAX_TRIANGLES)
      throw this.scanner.error(`the file has more than the limit of ${MAX_TRIANGLES} ${what}`, "LIMIT_EXCEEDED");
  }
}

/** Collects the faces of a file too. */
export class MeshBuilder extends Builder {
  /** For each face: its group, its number of corners, its number of nodes, and then those. */
  readonly #faces = new IntList();
  #triangles = 0;
  #isCurved = false;

  /** Refuses an index, counted from `base`, that is not one of `count` vertices. Returns it counted from 0. */
  index(index: number, base = 0, count = this.vertexCount): number {
    if (Number.isInteger(index) && index >= base && index < base + count) return index - base;
    throw this.scanner.error(`a face has the vertex ${index}, and the ${count} vertices are numbered from ${base}`);
  }

  /** A polygon. A curved triangle or quadrilateral has its corners, then the middles of its sides, and then any centre. */
  addFace(nodes: readonly number[], corners = nodes.length): void {
    if (corners < 3 || corners > MOST_CORNERS)
      throw this.scanner.error(`a face has ${corners} corners; it needs from 3 to ${MOST_CORNERS}`);
    this.#triangles += corners - 2;
    this.checkLimit(this.#triangles, "triangles");
    this.#isCurved ||= nodes.length > corners;
    for (const item of [this.placeOfGroup(), corners, nodes.length, ...nodes]) this.#faces.push(item);
  }

  /** `advice` says how to get faces, if there are none. */
  finish(advice = "save a surface of triangles or polygons"): CheckedMesh {
    const count = this.#triangles;
    if (count === 0) throw this.scanner.request.error(`the file has no faces; ${advice}`);
    const [vertices, triangles, groups] = [
      Float64Array.from(this.coordinates),
      new Int32Array(3 * count),
      new Int32Array(count),
    ];
    const midpoints = this.#isCurved ? new Float64Array(9 * count) : undefined;
    const { items, length } = this.#faces;
    for (let at = 0, triangle = 0; at < length; at += 3 + items[at + 2]) {
      const [corners, nodes] = [items[at + 1], items.subarray(at + 3, at + 3 + items[at + 2])];
      const points = corners > 3 || midpoints ? Array.from(nodes, (node) => pointAt(vertices, node)) : [];
      for (const own of corners > 3 ? triangulate(points.slice(0, corners)) : [[0, 1, 2]]) {
        for (const [k, corner] of own.entries()) {
          triangles[3 * triangle + k] = nodes[corner];
          midpoints?.set(middleOf(points, corners, corner, own[(k + 1) % 3]), 9 * triangle + 3 * k);
        }
        groups[triangle++] = items[at];
      }
    }
    return { vertices, triangles, ...this.named(groups), ...(midpoints && { midpoints }) };
  }
}

/** The point of a face midway between two of its corners. */
function middleOf(points: readonly Point[], corners: number, from: number, to: number): readonly number[] {
  if (points.length === corners) return points[from].map((x, axis) => (x + points[to][axis]) / 2);
  if (to === (from + 1) % corners) return points[corners + from];
  // A quadrilateral of eight nodes gives each middle of a side ½ at its centre, and each corner −¼.
  return (
    points[8] ??
    [0, 1, 2].map((axis) => points.reduce((sum, point, node) => sum + point[axis] * (node < 4 ? -0.25 : 0.5), 0))
  );
}
