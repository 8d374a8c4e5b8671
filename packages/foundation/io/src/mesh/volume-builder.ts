import { IntList } from "@farfield/core";
import type { CheckedTetrahedralMesh } from "@farfield/mesh";
import { withUsedVertices } from "@farfield/mesh/internal";
import { Builder } from "./builder.js";

/** Collects the tetrahedra of a file. */
export class VolumeBuilder extends Builder {
  readonly #corners = new IntList();
  readonly #groups = new IntList();
  #curved = 0;
  #repeated = 0;

  /** Any nodes after the corners are those of a curved one. */
  addTetrahedron(nodes: readonly number[]): void {
    const { items, length } = this.#corners;
    // Version 2 of Gmsh's format repeats an element at once for each further physical group that it is in.
    if (length > 0 && nodes.every((node, corner) => corner > 3 || node === items[length - 4 + corner])) {
      this.#repeated++;
      return;
    }
    this.checkLimit(length / 4 + 1, "tetrahedra");
    for (let corner = 0; corner < 4; corner++) this.#corners.push(nodes[corner]);
    this.#groups.push(this.placeOfGroup());
    this.#curved += Number(nodes.length > 4);
  }

  /** `advice` says how to get tetrahedra, if there are none. */
  finish(advice: string): CheckedTetrahedralMesh {
    const { request } = this.scanner;
    if (this.#groups.length === 0) throw request.error(`the file has no tetrahedra; ${advice}`);
    if (this.#curved > 0) request.warn(`${this.#curved} tetrahedra of second order are taken as straight`);
    if (this.#repeated > 0) request.warn(`${this.#repeated} tetrahedra that repeat the one before are left out`);
    const [vertices, tetrahedra] = withUsedVertices(Float64Array.from(this.coordinates), this.#corners.view());
    return { vertices, tetrahedra, ...this.named(this.#groups.view().slice()) };
  }
}
