// The trees, traversals and schemes behind each method.
import {
  allPairs,
  planSum,
  type Sum,
  type SumOptions,
  singleBox,
  type Tree,
  type Work,
  type Workspace,
} from "@farfield/core";
import { onBackend, planProbed, readRequest } from "@farfield/fmm/internal";
import { diagonalAcceptance, diagonalScheme } from "@farfield/translation-diagonal";
import { medianTree, singleLevel } from "@farfield/tree";
import { digitsFor, groupSize, MOST_DIRECT_SEGMENTS } from "../heuristics.js";
import type { Polyline } from "../polyline.js";
import type { Problem } from "../settings.js";

type Points = Pick<SumOptions<Tree, string, string>, "kernel" | "sources" | "targets" | "inputs" | "outputs">;
type Plugs = Pick<SumOptions<Tree, string, string>, "tree" | "traversal" | "scheme">;

export type Planner = (points: Points) => Work<Sum>;

/** Makes planners, and owns the memory of their sums. */
export class Planners {
  /** What the automatic choice had to say. */
  readonly warnings = new Set<string>();
  private readonly place: Pick<Problem, "backend" | "threads">;
  private readonly workspaces: Workspace[] = [];

  constructor({ backend, threads }: Problem) {
    this.place = { backend, threads };
  }

  direct(): Planner {
    return (points) => this.withPlugs(points, { tree: singleBox, traversal: allPairs });
  }

  /** The automatic choice. Its near pairs keep full precision, since the P and S parts cancel there. */
  multilevel(tolerance: number): Planner {
    const { place, workspaces, warnings } = this;
    return function* (points) {
      // The automatic choice weighs a far field against one direct sum, and a solve takes hundreds.
      const allowDirect = points.targets !== undefined || points.sources.length <= 2 * MOST_DIRECT_SEGMENTS;
      const request = readRequest({ ...points, ...place, tolerance, allowDirect }, "named");
      const { job, verdict } = yield* planProbed({ ...request, elementPlugs: () => ({}) });
      workspaces.push(job.workspace);
      for (const warning of verdict.warnings) warnings.add(warning);
      return job.sum;
    };
  }

  /** Plane waves between groups of segments, in all directions or only along `rays`. */
  singleLevel({ count, length }: Polyline, tolerance: number, rays: boolean): Planner {
    const digits = digitsFor(tolerance);
    return (points) => {
      const { kernel } = points;
      const phase = (Math.abs(kernel.wavenumber?.re ?? 0) * length) / count;
      return this.withPlugs(points, {
        tree: medianTree({ leafSize: groupSize(count, phase, rays) }),
        traversal: singleLevel({ accept: diagonalAcceptance({ kernel, digits }) }),
        scheme: diagonalScheme({ digits, rays }),
      });
    };
  }

  dispose(): void {
    for (const workspace of this.workspaces.splice(0)) workspace.dispose();
  }

  private withPlugs(points: Points, plugs: Plugs): Work<Sum> {
    const { place, workspaces } = this;
    return onBackend(place, ({ backend }) => {
      const workspace = backend.open(place.threads);
      workspaces.push(workspace);
      return planSum({ ...points, ...plugs, workspace });
    });
  }
}
