// Convolutions need sources at rest. What a distant receiver hears of a dipole, walls included, is a smooth function of
// the dipole's place in the fluid. So a moving one is shared among fixed nodes, with the weights that interpolate there.
// Nodes belong to the cells of a quadtree, which is finer near walls, and grows where vortices come.
import { chebyshevNodes } from "@farfield/numerics";
import { checkSamples, crosses, distanceTo, type Panel, type Walls } from "@farfield/solver-time-domain/internal";
import { CELL_PANELS, CELL_SHARE, CORNER_ANGLE, CORNER_PANELS, WALL_WIDTHS } from "./heuristics.js";
import { Patch, type Point } from "./patch.js";

/** The part of a cell that is in sight of the first vortex that came there. A thin body has one on each side. */
interface Part {
  readonly anchor: Point;
  readonly patch: Patch;
  /** For each node, x and y at each step. */
  readonly dipoles: readonly Float64Array[];
}

interface Cell {
  readonly centre: Point;
  readonly width: number;
  /** Those that are close. */
  readonly panels: readonly Panel[];
  /** A leaf has none. */
  readonly children: (Cell | undefined)[] | undefined;
  readonly parts: Part[];
}

/** Candidates for nodes on each axis, in the cell's half width. */
const CANDIDATES = chebyshevNodes(9);

const isInSight = (panels: readonly Panel[], from: Point, x: number, y: number) =>
  !panels.some((panel) => crosses(panel, from[0], from[1], x, y));

/** How wide a cell beside each panel may be. The field is singular at a corner. */
function finestWidths({ panels, perimeters }: Walls): Map<Panel, number> {
  const widths = new Map<Panel, number>();
  for (const panel of panels)
    widths.set(panel, Math.min(CELL_PANELS * panel.length, CELL_SHARE * perimeters[panel.body]));
  let first = 0;
  for (const [index, panel] of panels.entries()) {
    if (panels[first].body !== panel.body) first = index;
    const next = panels[index + 1]?.body === panel.body ? panels[index + 1] : panels[first];
    if (panel.nx * next.nx + panel.ny * next.ny > Math.cos(CORNER_ANGLE)) continue;
    for (const own of [panel, next]) widths.set(own, Math.min(widths.get(own) as number, CORNER_PANELS * own.length));
  }
  return widths;
}

export class RestingSources {
  readonly positions: number[] = [];
  readonly dipoles: Float64Array[] = [];
  /** The first vortex that came inside a body, where it is silent. */
  buried: Point | undefined;
  private readonly roots = new Map<string, Cell>();
  private readonly walls: Walls;
  private readonly finest: Map<Panel, number>;
  private readonly widest: number;
  private readonly steps: number;
  private readonly receivers: number;

  /** The number of `receivers` counts towards the limit of samples. */
  constructor(walls: Walls, widest: number, steps: number, receivers: number) {
    [this.walls, this.widest, this.steps, this.receivers] = [walls, widest, steps, receivers];
    this.finest = finestWidths(walls);
  }

  /** Adds the dipole (dx, dy) at (x, y) to a step. */
  add(step: number, x: number, y: number, dx: number, dy: number): void {
    const cell = this.leafAt(x, y);
    const { patch, dipoles } =
      cell.parts.find(({ anchor }) => isInSight(cell.panels, anchor, x, y)) ?? this.addPart(cell, [x, y]);
    patch.weigh(x, y, (node, weight) => {
      dipoles[node][2 * step] += weight * dx;
      dipoles[node][2 * step + 1] += weight * dy;
    });
  }

  private leafAt(x: number, y: number): Cell {
    const { widest, roots } = this;
    const [column, row] = [Math.floor(x / widest), Math.floor(y / widest)];
    const key = `${column} ${row}`;
    let cell = roots.get(key) ?? this.cellAt([(column + 0.5) * widest, (row + 0.5) * widest], widest);
    roots.set(key, cell);
    while (cell.children) {
      const { centre, width, children }: Cell = cell;
      const right = Number(x >= centre[0]);
      const up = Number(y >= centre[1]);
      children[right + 2 * up] ??= this.cellAt(
        [centre[0] + ((right - 0.5) * width) / 2, centre[1] + ((up - 0.5) * width) / 2],
        width / 2,
      );
      cell = children[right + 2 * up] as Cell;
    }
    return cell;
  }

  private cellAt(centre: Point, width: number): Cell {
    const { walls } = this;
    const panels = walls
      .near(...centre, 2 * WALL_WIDTHS * width)
      .map((index) => walls.panels[index])
      .filter((panel) => distanceTo(panel, ...centre) < WALL_WIDTHS * width);
    const isSplit = panels.some((panel) => width > (this.finest.get(panel) as number));
    return { centre, width, panels, children: isSplit ? [] : undefined, parts: [] };
  }

  /** By the walls that a way out crosses. Its slope is one that no outline is likely to have. */
  private isInBody([x, y]: Point): boolean {
    const { panels, perimeters } = this.walls;
    const inside = new Set<number>();
    for (const panel of panels) {
      const way = Math.hypot(panel.x - x, panel.y - y) + perimeters[panel.body];
      if (crosses(panel, x, y, x + way, y + way / Math.PI) && !inside.delete(panel.body)) inside.add(panel.body);
    }
    return inside.size > 0;
  }

  private addPart({ centre, width, panels, parts }: Cell, anchor: Point): Part {
    // A wall may leave only a sliver of the cell, so the nodes may then lie around it.
    const radius = (panels.some((panel) => distanceTo(panel, ...centre) < width / Math.SQRT2) ? 0.8 : 0.5) * width;
    const isClear = (point: Point, share: number) =>
      panels.every((panel) => distanceTo(panel, ...point) > Math.max(share * width, 2e-3 * panel.length));
    const candidates = CANDIDATES.flatMap((u) =>
      CANDIDATES.map((v): Point => [centre[0] + radius * u, centre[1] + radius * v]),
    ).filter((point) => isClear(point, 0.1) && isInSight(panels, anchor, ...point));
    if (candidates.length === 0 && isClear(anchor, 0)) candidates.push(anchor);
    const isBuried = candidates.length > 0 && this.isInBody(anchor);
    if (isBuried) this.buried ??= anchor;
    const patch = new Patch(centre, radius, isBuried ? [] : candidates);
    const signals = 2 * (this.dipoles.length + patch.nodes.length) + this.receivers;
    checkSamples(this.steps, signals, "use fewer steps, nearer receivers or a shorter reach");
    const part = { anchor, patch, dipoles: patch.nodes.map(() => new Float64Array(2 * this.steps)) };
    this.positions.push(...patch.nodes.flat());
    this.dipoles.push(...part.dipoles);
    parts.push(part);
    return part;
  }
}
