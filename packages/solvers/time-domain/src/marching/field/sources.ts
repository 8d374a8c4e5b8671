// The surface as it radiates: panels for near targets, and points for far ones.
import { minus, norm, type Point, pointAt, times } from "@farfield/mesh/internal";
import { SphereSearch } from "@farfield/tree/internal";
import { BLOCK, LARGEST_NODE } from "../heuristics.js";
import { halvesOf, middleOf, type Panels, spanOf, type Triangle, trianglesOf } from "../panels.js";

/** A node has its place, its weight times the normal if it carries a value, and its weight if it carries a flux. */
export const NODE_LENGTH = 7;

export class Sources {
  readonly panels: Panels;
  /** The signals are the panels' values and then the fluxes. For each panel, the row of its flux, or −1. */
  readonly fluxRows: Int32Array;
  readonly rowCount: number;
  /** The nodes of panel p are `firstNodes[p]` up to `firstNodes[p + 1]`. */
  readonly firstNodes: Int32Array;
  readonly nodes: number[] = [];
  readonly nodeRows: number[] = [];
  readonly #search: SphereSearch;

  /** `permeable` are the panels with a flux. */
  constructor(panels: Panels, permeable: ArrayLike<number>) {
    const { count, centers, normals, areas, radii } = panels;
    [this.panels, this.rowCount] = [panels, count + permeable.length];
    [this.fluxRows, this.firstNodes] = [new Int32Array(count).fill(-1), new Int32Array(count + 1)];
    for (let at = 0; at < permeable.length; at++) this.fluxRows[permeable[at]] = count + at;
    // A panel is near up to a block and its radius, so its nodes are a block or more from any far target.
    const whole = panels.patches ?? panels;
    this.#search = new SphereSearch(
      whole.centers,
      whole.radii.map((radius) => BLOCK + radius),
    );
    for (let panel = 0; panel < count; panel++) {
      const addParts = (part: Triangle): void => {
        const middle = middleOf(part);
        if (part.some((corner) => norm(minus(corner, middle)) > LARGEST_NODE)) halvesOf(part).forEach(addParts);
        else this.#add(panel, middle, times(spanOf(part), 0.5));
      };
      if (radii[panel] > LARGEST_NODE && !panels.patches) trianglesOf(panels, panel).forEach(addParts);
      else this.#add(panel, pointAt(centers, panel), times(pointAt(normals, panel), areas[panel]));
      this.firstNodes[panel + 1] = this.nodeRows.length;
    }
  }

  /** The panels near a point, rising. */
  near([x, y, z]: Point): Int32Array {
    const found: number[] = [];
    this.#search.within(x, y, z, 0, (panel) => found.push(panel));
    return Int32Array.from(found).sort();
  }

  #add(panel: number, place: Point, area: Point): void {
    const weight = times(area, 1 / (4 * Math.PI));
    this.nodes.push(...place, ...weight, 0);
    this.nodeRows.push(panel);
    if (this.fluxRows[panel] < 0) return;
    this.nodes.push(...place, 0, 0, 0, norm(weight));
    this.nodeRows.push(this.fluxRows[panel]);
  }
}
