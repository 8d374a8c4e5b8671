// The integral of 1/r over a segment, a triangle and a tetrahedron, with its derivatives. Gauss's theorem takes each to
// the one before. A segment of length ℓ whose ends lie r₁ and r₂ from the target has, with s = r₁ + r₂,
//
//   L = log((s + ℓ)/(s − ℓ))
//
// A triangle has the normal n, and edges with the tangents t and the outward normals ν. It lies z below the target, which
// is d inside an edge, and fills the solid angle Ω. A tetrahedron has four such faces.
//
//   S = Σ d·L − z·Ω      ∇S = −Σ ν·L − n·Ω      ∇Ω = Σ t × ∇L      ∇V = −Σ n·S
import { type Code, type Mask, type Vector, vector } from "@farfield/codegen";
import { emitLog } from "../functions/logarithm.js";
import { emitAtan2 } from "../functions/trigonometric.js";
import { crossOf, dotOf } from "../triples.js";
import { FULL, type Jet, kept, powerSlopes, radialJet, splitsOf, total } from "./jets.js";

type Triple = readonly Vector[];

/** The faces of a tetrahedron of positive volume, anticlockwise from outside. */
const FACES = [
  [0, 2, 1],
  [0, 1, 3],
  [1, 2, 3],
  [0, 3, 2],
];

const edgesOf = (face: readonly number[]) => face.map((from, index) => [from, face[(index + 1) % 3]]);

/** A target this many roundings of the coordinates from an edge, or from a face's plane, lies on it. */
const SNAP = 4 * Number.EPSILON;

interface Edge {
  readonly length: Vector;
  readonly tangent: Triple;
  /** How far rounding may have moved each end across the edge. A very distant end blurs only its own surroundings. */
  readonly snaps: readonly Vector[];
}

/** What is the same for all targets. */
export class Simplex {
  readonly corners: readonly Triple[];
  /** Its length, area or volume. */
  readonly size: Vector;
  readonly edges = new Map<string, Edge>();
  readonly faces: { corners: number[]; doubleArea: Vector; normal: Triple; outward: Triple[]; snap: Vector }[];

  constructor(code: Code, corners: readonly Triple[]) {
    const all = (parts: Triple) => parts.map((part) => code.let(part));
    const between = (from: number, to: number) => all(corners[to].map((x, axis) => x.minus(corners[from][axis])));
    const unitOf = (way: Triple) => {
      const length = code.let(dotOf(way, way).sqrt());
      const inverse = code.let(vector(1).over(length));
      return { length, tangent: all(way.map((x) => x.times(inverse))) };
    };
    const snapOf = (corner: number, shares: Triple) =>
      code.let(total(shares.map((share, axis) => share.times(corners[corner][axis]).abs())).times(SNAP));
    for (let to = 1; to < corners.length; to++) {
      for (let from = 0; from < to; from++) {
        const { length, tangent } = unitOf(between(from, to));
        const across = [0, 1, 2].map((axis) => total(tangent.toSpliced(axis, 1).map((x) => x.abs())));
        const snaps = [from, to].map((end) => snapOf(end, across));
        this.edges.set(`${from},${to}`, { length, tangent, snaps });
        this.edges.set(`${to},${from}`, {
          length,
          tangent: tangent.map((x) => x.times(-1)),
          snaps: snaps.toReversed(),
        });
      }
    }
    this.corners = corners;
    this.faces = [[], [], [[0, 1, 2]], FACES][corners.length - 1].map((face) => {
      const { length, tangent: normal } = unitOf(all(crossOf(between(face[0], face[1]), between(face[0], face[2]))));
      const outward = edgesOf(face).map((edge) => all(crossOf(this.edge(edge).tangent, normal)));
      return {
        corners: face,
        doubleArea: length,
        normal,
        outward,
        snap: code.let(total(face.map((corner) => snapOf(corner, normal)))),
      };
    });
    const [base] = this.faces;
    const height = corners.length === 4 ? dotOf(base.normal, between(3, 0)).times(1 / 6) : 0.5;
    this.size = code.let(base ? base.doubleArea.times(height) : this.edge([0, 1]).length);
  }

  edge(ends: readonly number[]): Edge {
    return this.edges.get(`${ends}`) as Edge;
  }
}

/** A segment as some targets see it. */
export interface SeenEdge {
  /** Nothing for a target on it. */
  readonly jet: Jet;
  /** From its nearest point to the target. */
  readonly gap: () => Triple;
}

/** A simplex as some targets see it. */
export class View {
  private readonly code: Code;
  private readonly simplex: Simplex;
  private readonly offsets: readonly Triple[];
  private readonly distances: readonly Vector[];
  private readonly distanceJets: readonly Jet[];
  private readonly seen = new Map<string, SeenEdge>();

  constructor(code: Code, simplex: Simplex, target: Triple) {
    [this.code, this.simplex] = [code, simplex];
    this.offsets = simplex.corners.map((corner) => target.map((x, axis) => code.let(x.minus(corner[axis]))));
    this.distances = this.offsets.map((r) => code.let(dotOf(r, r).sqrt()));
    this.distanceJets = this.offsets.map((r, corner) =>
      radialJet(code, r, powerSlopes(code, 1, code.let(vector(1).over(this.distances[corner])))),
    );
  }

  /** Of a triangle or a tetrahedron, and for a triangle that of its solid angle too, which is −n·∇S. */
  jets(): { jet: Jet; angle?: Jet } {
    const { faces } = this.simplex;
    const jets = faces.map((face) => this.face(face));
    if (faces.length === 1) return jets[0];
    const own: Jet = ([i, ...rest]) => total(jets.map(({ jet }, f) => jet(rest).times(faces[f].normal[i]))).times(-1);
    return { jet: kept(this.code, own) };
  }

  /**
   * Of a tetrahedron: for each corner, the potential of a unit charge whose density is linear, and nothing on the opposite
   * face. An edge runs from l₁ to l₂ along its line, which passes the target at the distance ρ. Then
   *
   *   E = ∫r dl = (l₂r₂ − l₁r₁ + ρ²L)/2      T = ∫r dS = (z²S + Σ d·E)/3      V = −Σ z·S/2      ∫(y − x)/r dV = Σ n·T
   */
  cornerPotentials(): Vector[] {
    const { code, simplex, offsets, distances } = this;
    const lineOf = kept(code, (ends) => {
      const { length, tangent } = simplex.edge(ends);
      const [back, [r1, r2]] = [code.let(dotOf(tangent, offsets[ends[0]])), ends.map((end) => distances[end])];
      const square = r1.minus(back).times(r1.plus(back));
      return length.minus(back).times(r2).plusProduct(back, r1).plusProduct(square, this.edge(ends).jet([])).times(0.5);
    });
    const faces = simplex.faces.map((face) => {
      const [z, S] = [code.let(dotOf(face.normal, offsets[face.corners[0]])), this.face(face).jet([])];
      const rim = edgesOf(face.corners).map((ends, side) =>
        dotOf(face.outward[side], offsets[ends[0]]).times(lineOf(ends)),
      );
      return {
        ...face,
        z,
        S,
        T: code.let(
          z
            .times(z)
            .times(S)
            .minus(total(rim))
            .times(1 / 3),
        ),
      };
    });
    const V = code.let(total(faces.map(({ z, S }) => z.times(S))).times(-0.5));
    const moment = [0, 1, 2].map((axis) => code.let(total(faces.map(({ normal, T }) => normal[axis].times(T)))));
    // The density is −z/height, and its integral a quarter of the volume.
    const scale = code.let(vector(-2 / 3).over(simplex.size.times(simplex.size)));
    return faces.map((_, corner) => {
      const [{ z, normal, doubleArea }] = faces.filter(({ corners }) => !corners.includes(corner));
      return code.let(dotOf(normal, moment).plusProduct(z, V).times(doubleArea).times(scale));
    });
  }

  edge(ends: readonly number[]): SeenEdge {
    const sorted = ends.toSorted();
    const edge = this.seen.get(`${sorted}`) ?? this.see(sorted);
    this.seen.set(`${sorted}`, edge);
    return edge;
  }

  private see(ends: readonly number[]): SeenEdge {
    const { code } = this;
    const { length, tangent, snaps } = this.simplex.edge(ends);
    const [[a, b], [r1, r2]] = [ends.map((end) => this.offsets[end]), ends.map((end) => this.distances[end])];
    const s = code.let(r1.plus(r2));
    const snap = code.let(snaps[0].times(r2).plusProduct(snaps[1], r1).over(s));
    const nearer = a.map((part, axis) => code.let(r1.below(r2).choose(part, b[axis])));
    const across = crossOf(nearer, tangent).map((part) => code.let(part));
    const [height, product, inner] = [dotOf(across, across), r1.times(r2), dotOf(a, b)].map((x) => code.let(x));
    // Half of s² − ℓ² is r₁r₂ + a·b, which cancels beside the segment.
    const isBeside = code.let(inner.below(0));
    const above = isBeside.choose(product.minus(inner), 1);
    const inverse = code.let(
      above.over(isBeside.choose(height.times(length).times(length), product.plus(inner)).times(2)),
    );
    const isOff: Mask = code.let(snap.below(r1.min(r2)).and(isBeside.and(snap.times(snap).below(height).not()).not()));
    const sum = kept(code, (axes) => total(ends.map((end) => this.distanceJets[end](axes))));
    const f1 = code.let(length.times(-2).times(inverse));
    const f2 = code.let(f1.times(s).times(inverse).times(-2));
    const f3 = f1.times(-2).minusProduct(f2, s.times(4)).times(inverse);

    const own: Jet = (axes) => {
      if (axes.length === 0) return emitLogOnePlus(code, code.let(s.plus(length).times(f1).times(-1)));
      const plain = f1.times(sum(axes));
      const slopes = axes.map((axis) => sum([axis])).reduce((all, slope) => all.times(slope));
      if (axes.length < 3) return axes.length === 1 ? plain : plain.plusProduct(f2, slopes);
      const mixed = total(splitsOf(axes).map(([i, ...rest]) => sum([i]).times(sum(rest))));
      return plain.plusProduct(f2, mixed).plusProduct(f3, slopes);
    };
    const gap = () => {
      const [isBefore, isAfter] = [dotOf(a, tangent).below(0), vector(0).below(dotOf(b, tangent))].map((is) =>
        code.let(is),
      );
      return crossOf(tangent, across).map((part, axis) =>
        code.let(isBefore.choose(a[axis], isAfter.choose(b[axis], part))),
      );
    };
    return { jet: kept(code, (axes) => isOff.choose(own(axes), 0)), gap };
  }

  private face({ corners, doubleArea, normal, outward, snap }: Simplex["faces"][number]) {
    const { code, offsets, distances } = this;
    const edges = edgesOf(corners).map((ends, side) => ({
      ...{ from: ends[0], L: this.edge(ends).jet },
      ...{ tangent: this.simplex.edge(ends).tangent, outward: outward[side] },
    }));
    const z = code.let(dotOf(normal, offsets[corners[0]]));
    const angle = kept(code, ([i, ...rest]) => {
      if (i !== undefined)
        return total(
          edges.map(
            ({ tangent, L }) =>
              crossOf(
                tangent,
                [0, 1, 2].map((axis) => L([axis, ...rest])),
              )[i],
          ),
        );
      // Van Oosterom and Strackee, "The solid angle of a plane triangle".
      const cosine = edgesOf(corners).reduce(
        (all, [from, to], side) =>
          all.plusProduct(dotOf(offsets[from], offsets[to]), distances[corners[(side + 2) % 3]]),
        corners.map((corner) => distances[corner]).reduce((all, r) => all.times(r)),
      );
      const half = emitAtan2(code, code.let(z.times(doubleArea)), code.let(cosine), FULL);
      return snap.below(z.abs()).choose(half.times(2), 0);
    });
    const jet = kept(code, ([i, ...rest]) => {
      const rim = edges.map(({ from, L, outward }) =>
        L(rest).times(i === undefined ? dotOf(outward, offsets[from]) : outward[i]),
      );
      return total(rim)
        .plusProduct(angle(rest), i === undefined ? z : normal[i])
        .times(-1);
    });
    return { jet, angle };
  }
}

/** log(1 + x), with the rounding of that sum made up for. */
function emitLogOnePlus(code: Code, x: Vector): Vector {
  const sum = code.let(x.plus(1));
  return emitLog(code, sum, FULL).plus(x.minus(sum.minus(1)).over(sum));
}
