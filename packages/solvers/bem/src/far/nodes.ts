import { triangleRule } from "@farfield/numerics";
import type { Elements } from "@farfield/tree";
import { POINT_RULE } from "../integrals/rules.js";
import { curlsOf, RECORD, type Sites } from "../sites.js";
import { layersOf, type Side } from "../system.js";
import type { Carried } from "./kernel.js";

/** The quadrature nodes of one side of a field. They take a vector to strengths, and by the transpose results to a vector. */
export class Nodes {
  readonly positions: Float64Array;
  readonly elements: Elements;
  /** The sites that take part. */
  readonly active: Int32Array;
  readonly perSite: number;
  private readonly sites: Sites;
  private readonly side: Side;
  private readonly curls: Float64Array;
  /** For each node of the rule: its weight, and that times each corner's function. */
  private readonly weights: Float64Array;

  constructor(sites: Sites, side: Side, degree: number, isKept: (site: number) => boolean = () => true) {
    const { nodes, weights } = sites.corners ? triangleRule(degree) : POINT_RULE;
    const { records, radii, centres } = sites;
    const layers = layersOf(side);
    const active = new Int32Array(sites.count)
      .map((_, site) => site)
      .filter((site) => isKept(site) && layers.some(({ factors }) => factors[site] !== 0));
    [this.sites, this.side, this.active, this.perSite, this.curls] = [
      sites,
      side,
      active,
      nodes.length,
      curlsOf(sites),
    ];
    this.weights = Float64Array.from(
      nodes.flatMap(([u, v], node) => [1, 1 - u - v, u, v].map((share) => share * weights[node])),
    );
    this.positions = new Float64Array(3 * nodes.length * active.length).map((_, at) => {
      const node = Math.floor(at / 3);
      const [start, [u, v]] = [RECORD * active[Math.floor(node / nodes.length)] + (at % 3), nodes[node % nodes.length]];
      return records[start] + u * records[start + 3] + v * records[start + 6];
    });
    const [u, v] = [0, 1].map((k) => nodes.reduce((sum, node) => sum + node[k], 0) / nodes.length);
    const offCentre = (site: number, axis: number, start = RECORD * site + axis) =>
      records[start] + u * records[start + 3] + v * records[start + 6] - centres[3 * site + axis];
    this.elements = {
      first: new Int32Array(active.length + 1).map((_, site) => site * nodes.length),
      radii: Float64Array.from(
        active,
        (site) => radii[site] + Math.hypot(offCentre(site, 0), offCentre(site, 1), offCentre(site, 2)),
      ),
    };
  }

  /** The length of one quantity at all nodes. */
  lengthOf(carried: Carried, parts: number): number {
    return (this.positions.length / (carried === "weight" ? 3 : 1)) * parts;
  }

  /** Adds to one part of a quantity at the nodes what a real vector makes of it or, `isReading`, the transpose. */
  couple(
    carried: Carried,
    vector: Float64Array,
    atNodes: Float64Array,
    part: number,
    parts: number,
    isReading: boolean,
  ): void {
    const layer = carried === "weight" ? this.side.value : this.side.slope;
    if (!layer) return;
    const { active, perSite, weights, curls } = this;
    const { records, areas } = this.sites;
    const { width, numbers, factors } = layer;
    const [components, isCurl] = [carried === "weight" ? 1 : 3, carried === "curl"];
    for (let index = 0; index < active.length; index++) {
      const site = active[index];
      const factor = factors[site] * areas[site];
      for (let corner = 0; corner < width && factor !== 0; corner++) {
        const number = numbers[width * site + corner];
        const column = width === 1 || isCurl ? 0 : 1 + corner;
        for (let axis = 0; axis < components; axis++) {
          const along =
            components === 1 ? 1 : isCurl ? curls[9 * site + 3 * corner + axis] : records[RECORD * site + 9 + axis];
          const first = (index * perSite * components + axis) * parts + part;
          const step = components * parts;
          if (isReading) {
            let sum = 0;
            for (let node = 0; node < perSite; node++) sum += weights[4 * node + column] * atNodes[first + node * step];
            vector[number] += factor * along * sum;
          } else {
            const strength = factor * along * vector[number];
            for (let node = 0; node < perSite; node++)
              atNodes[first + node * step] += weights[4 * node + column] * strength;
          }
        }
      }
    }
  }
}
