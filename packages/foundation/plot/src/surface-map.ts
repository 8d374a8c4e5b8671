import { FarfieldError } from "@farfield/core";
import type { CheckedMesh, Mesh } from "@farfield/mesh";
import { checkMesh, cornersOf, cross, dot, minus, type Point, pointAt, unit } from "@farfield/mesh/internal";
import { checkChoice, checkNumbers, checkObject, expect } from "./checks.js";
import { BAR_MARGIN, type Coloring, coloringOf } from "./color.js";
import { MARGIN, readFigure } from "./figure.js";
import { type Bitmap, blank, DENSITY, type View } from "./image.js";
import { extentOf, mapPage, viewOf } from "./map-page.js";
import type { ColorOptions, Figure } from "./options.js";

/** The options of {@link surfaceMap}. Give the values either at the vertices or on the triangles. */
export interface SurfaceMapOptions extends Figure {
  readonly mesh: Mesh;
  readonly vertexValues?: ArrayLike<number> | undefined;
  readonly triangleValues?: ArrayLike<number> | undefined;
  /** The direction from the mesh to the eye. By default from above, `[0, 0, 1]`; from anywhere else, z is up. */
  readonly from?: ArrayLike<number> | undefined;
  readonly color?: ColorOptions | undefined;
  /** Whether the edges of the triangles are drawn. False by default. */
  readonly edges?: boolean | undefined;
}

/** A triangle that is seen edge-on keeps this much of its brightness. */
const DIMMEST = 0.62;

/** An edge covers this much of the colour, and fades over so many pixels of the bitmap to each side. */
const [INK, STROKE] = [0.8, 1.1];

/** It is black, but a pale grey on a colour with less green than this. */
const [DARK_GREEN, PALE_INK] = [80, 200];

/** The nearest triangle at each pixel, for a mesh whose z points to the eye. `valuesOf` gives those at a triangle's corners. */
function paintSurface(
  view: View,
  mesh: CheckedMesh,
  valuesOf: (triangle: number) => Point,
  { shades, shadeOf }: Coloring,
  hasEdges: boolean,
): Bitmap {
  const bitmap = blank(DENSITY * view.width, DENSITY * view.height);
  const { width, height, pixels } = bitmap;
  const depths = new Float64Array(width * height).fill(-Infinity);
  for (let triangle = 0; 3 * triangle < mesh.triangles.length; triangle++) {
    const [[a, b, c], values] = [cornersOf(mesh, triangle), valuesOf(triangle)];
    const light = DIMMEST + (1 - DIMMEST) * Math.abs(unit(cross(minus(b, a), minus(c, a)))[2]);
    const xs = [a, b, c].map(([x]) => (width * (x - view.x[0])) / (view.x[1] - view.x[0]) - 0.5);
    const ys = [a, b, c].map(([, y]) => (height * (view.y[1] - y)) / (view.y[1] - view.y[0]) - 0.5);
    const area = (xs[1] - xs[0]) * (ys[2] - ys[0]) - (xs[2] - xs[0]) * (ys[1] - ys[0]);
    const heights = [1, 2, 0].map((k) => Math.abs(area) / Math.hypot(xs[k] - xs[(k + 1) % 3], ys[k] - ys[(k + 1) % 3]));
    for (let row = Math.ceil(Math.min(...ys)), lastRow = Math.max(...ys); row <= lastRow; row++) {
      for (let column = Math.ceil(Math.min(...xs)), last = Math.max(...xs); column <= last; column++) {
        const u = ((column - xs[0]) * (ys[2] - ys[0]) - (xs[2] - xs[0]) * (row - ys[0])) / area;
        const v = ((xs[1] - xs[0]) * (row - ys[0]) - (column - xs[0]) * (ys[1] - ys[0])) / area;
        const [pixel, depth] = [row * width + column, a[2] + u * (b[2] - a[2]) + v * (c[2] - a[2])];
        if (!(Math.min(u, v, 1 - u - v) >= -1e-9 && depth > depths[pixel])) continue;
        depths[pixel] = depth;
        const shade = shadeOf(dot(values, [1 - u - v, u, v]));
        const toEdge = hasEdges ? Math.min((1 - u - v) * heights[0], u * heights[1], v * heights[2]) : STROKE;
        const [cover, ink] = [
          INK * Math.max(0, 1 - toEdge / STROKE),
          shades[4 * shade + 1] < DARK_GREEN ? PALE_INK : 0,
        ];
        for (let channel = 0; channel < 4; channel++) {
          const own = shade < 0 ? 0 : shades[4 * shade + channel];
          pixels[4 * pixel + channel] = channel < 3 && shade >= 0 ? (1 - cover) * own * light + cover * ink : own;
        }
      }
    }
  }
  return bitmap;
}

/** Draws a field on a surface, shaded and without perspective. Returns the text of an SVG file. */
export function surfaceMap(options: SurfaceMapOptions): string {
  checkObject("surfaceMap", options, [
    "mesh",
    "vertexValues",
    "triangleValues",
    "from",
    "color",
    "edges",
    "title",
    "width",
  ]);
  const { vertexValues, triangleValues, from = [0, 0, 1], color = {}, edges = false } = options;
  checkChoice("edges", edges, [true, false]);
  const [{ title, width }, { vertices, triangles }] = [readFigure(options), checkMesh(options.mesh)];
  const values = vertexValues ?? triangleValues;
  if (!values || (vertexValues && triangleValues))
    throw new FarfieldError("INVALID_ARGUMENT", "surfaceMap needs vertexValues or triangleValues; give one of them.");
  checkNumbers(
    vertexValues ? "vertexValues" : "triangleValues",
    values,
    (vertexValues ? vertices : triangles).length / 3,
  );
  checkNumbers("from", from, 3);
  const eye = unit(pointAt(from, 0));
  expect(eye.every(Number.isFinite), "from", from, "give a direction that is not zero");

  const right: Point = eye[0] === 0 && eye[1] === 0 ? [1, 0, 0] : unit(cross([0, 0, 1], eye));
  const axes = [right, cross(eye, right), eye];
  const turned = vertices.map((_, at) => dot(axes[at % 3], pointAt(vertices, Math.floor(at / 3))));
  const flat = turned.filter((_, at) => at % 3 < 2);
  const [view, coloring] = [
    viewOf(extentOf(flat, 0), extentOf(flat, 1), width - MARGIN.left - BAR_MARGIN),
    coloringOf(values, color),
  ];
  const valuesOf = (triangle: number) =>
    pointAt(
      pointAt(triangles, triangle).map((vertex) => values[vertexValues ? vertex : triangle]),
      0,
    );
  const labelOf = (axis: Point, otherwise: string) => {
    const along = axis.findIndex((part) => Math.abs(part) === 1);
    return along < 0 ? otherwise : `${axis[along] < 0 ? "−" : ""}${"xyz"[along]}`;
  };
  const bitmap = paintSurface(view, { vertices: turned, triangles }, valuesOf, coloring, edges);
  return mapPage({
    title,
    width,
    view,
    bitmap,
    coloring,
    marks: [],
    labels: [labelOf(axes[0], "across"), labelOf(axes[1], "up")],
  });
}
