// The velocity of each kind of element. With Ψ the mean of 1/(4πr) over it, and its whole strengths,
//
//   u = ∇Ψ × ω − q·∇Ψ + (d·∇)∇Ψ
//
// A record has the corners, and then the radius of the core, its inverse, and the element's own radius.
import { type Code, type Mask, type Vector, vector } from "@farfield/codegen";
import { dotOf } from "@farfield/numerics";
import { emitRise, FADED, type Jet, Simplex, total, View } from "@farfield/numerics/internal";
import { DIMENSIONS, Kind } from "../elements/elements.js";
import { type Arguments, type NearRoutine, nearLoop, type Pairs } from "./loop.js";
import { cubic, gaussian, particleJet } from "./particles.js";

const AXES = [0, 1, 2];

/** The numbers of a record after the corners. */
export const RECORD_TAIL = 3;

/** The velocity and then its gradient, as a component and the axes that it is differentiated by. */
const rowsOf = (hasGradient: boolean) => [
  ...AXES.map((i) => [i]),
  ...(hasGradient ? AXES.flatMap((i) => AXES.map((j) => [i, j])) : []),
];

type Add = (row: number, value: Vector) => void;

/** The closed forms cancel far from a triangle or a tetrahedron, where a rule takes over. */
function byRule(
  code: Code,
  { rule, nodes }: Arguments,
  corners: Vector[][],
  target: readonly Vector[],
  body: (r: Vector[], weight: Vector) => void,
) {
  const [first, ...others] = corners;
  const offset = target.map((x, axis) => code.let(x.minus(first[axis])));
  const sides = others.map((corner) => corner.map((x, axis) => code.let(x.minus(first[axis]))));
  code.for(0, nodes, 1, (node) => {
    const [weight, ...shares] = corners.map((_, index) =>
      code.let(vector(rule.get(node.times(corners.length).plus(index)))),
    );
    body(
      offset.map((x, axis) => code.let(sides.reduce((rest, side, k) => rest.minusProduct(shares[k], side[axis]), x))),
      weight,
    );
  });
}

const pairsOf =
  (kind: number, hasGradient: boolean, hasDipoles: boolean): Pairs =>
  (code, { record, strength }, given) => {
    const [dimension, derivatives] = [DIMENSIONS[kind], 1 + Number(hasGradient) + Number(hasDipoles)];
    const corners = Array.from({ length: dimension + 1 }, (_, corner) => AXES.map((axis) => record(3 * corner + axis)));
    const tail = (index: number) => record(3 * corners.length + index);
    const [vorticity, outflow] = [AXES.map((axis) => strength("vorticity", axis)), strength("outflows")];
    const dipole = hasDipoles ? AXES.map((axis) => strength("dipoles", axis)) : [];
    /** A triangle's dipoles lie along its normal, and so act through the solid angle, even where an edge is left out. */
    const flowOf = (jet: Jet, doublet?: { strength: Vector; angle: Jet }) =>
      rowsOf(hasGradient).map(([i, ...axes]) => {
        const [j, k] = [(i + 1) % 3, (i + 2) % 3];
        const plain = jet([j, ...axes])
          .times(vorticity[k])
          .minusProduct(jet([k, ...axes]), vorticity[j])
          .minusProduct(jet([i, ...axes]), outflow);
        if (doublet) return code.let(plain.minusProduct(doublet.strength, doublet.angle([i, ...axes])));
        return code.let(dipole.reduce((sum, part, l) => sum.plusProduct(part, jet([i, l, ...axes])), plain));
      });
    const addAll = (add: Add, flow: readonly Vector[], change = (value: Vector) => value) => {
      for (const [row, value] of flow.entries()) add(row, change(value));
    };

    if (dimension === 0) {
      const profile = kind === Kind.gaussian ? gaussian : cubic;
      const core = kind === Kind.point ? undefined : { profile, radius: tail(0), perRadius: tail(1) };
      return (target, add) => {
        const r = target.map((x, axis) => code.let(x.minus(corners[0][axis])));
        addAll(add, flowOf(particleJet(code, r, derivatives, core)));
      };
    }

    const simplex = new Simplex(code, corners);
    const perSize = code.let(vector(1).over(simplex.size));
    if (dimension === 1) {
      const perRadius = tail(1);
      return (target, add) => {
        const { jet, gap } = new View(code, simplex, target).edge([0, 1]);
        const flow = flowOf(jet);
        if (kind === Kind.coredSegment) smooth(code, flow, gap(), perRadius);
        addAll(add, flow, (value) => value.times(perSize));
      };
    }

    const reach = code.let(tail(2).times(given.clearance));
    return (target, add) => {
      const r = target.map((x, axis) => code.let(x.minus(corners[0][axis])));
      const isNear: Mask = code.let(dotOf(r, r).below(reach.times(reach)));
      code.if(isNear.any(), () => {
        const { jet, angle } = new View(code, simplex, target).jets();
        const doublet =
          angle && hasDipoles ? { strength: code.let(dotOf(dipole, simplex.faces[0].normal)), angle } : undefined;
        addAll(add, flowOf(jet, doublet), (value) => isNear.choose(value.times(perSize), 0));
      });
      code.if(isNear.not().any(), () =>
        byRule(code, given, corners, target, (way, weight) =>
          addAll(add, flowOf(particleJet(code, way, derivatives)), (value) => isNear.choose(0, value.times(weight))),
        ),
      );
    };
  };

/** Multiplies a segment's velocity by 1 − exp(−h²/a²), and gives its gradient the product rule. */
function smooth(code: Code, flow: readonly Vector[], gap: readonly Vector[], perRadius: Vector): void {
  const perSquare = code.let(perRadius.times(perRadius));
  const t = code.let(total(gap.map((x) => x.times(x))).times(perSquare));
  code.if(t.below(FADED).any(), () => {
    const [rise, bell] = emitRise(code, t);
    const slope = code.let(bell.times(perSquare).times(2));
    for (const [index, value] of flow.slice(3).entries())
      code.set(value, value.times(rise).plusProduct(flow[Math.floor(index / 3)].times(slope), gap[index % 3]));
    for (const value of flow.slice(0, 3)) code.set(value, value.times(rise));
  });
}

const known = new Map<string, NearRoutine>();

export function nearRoutine(kind: number, hasGradient: boolean, hasDipoles: boolean): NearRoutine {
  const name = ["vortex", Object.keys(Kind)[kind], hasGradient && "gradient", hasDipoles && "dipoles"]
    .filter(Boolean)
    .join("-");
  const shape = { name, dimension: 3, rows: rowsOf(hasGradient).length, factor: 1 / (4 * Math.PI) };
  const routine = known.get(name) ?? nearLoop(shape, pairsOf(kind, hasGradient, hasDipoles));
  known.set(name, routine);
  return routine;
}
