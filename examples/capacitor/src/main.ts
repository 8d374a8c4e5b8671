import assert from "node:assert";
import { joinMeshes, sphereMesh } from "@farfield/mesh";
import { surfaceMap } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { capacitance } from "@farfield/solver-bem";

const [RADIUS, DISTANCE, PERMITTIVITY] = [0.1, 0.24, 8.8541878188e-12];

const ball = (name: string, x: number) => ({
  name,
  mesh: sphereMesh({ radius: RADIUS, center: [x, 0, 0], subdivisions: 4 }),
});
const { matrix, mesh, densities } = await capacitance({ mesh: joinMeshes([ball("left", 0), ball("right", DISTANCE)]) });
console.log(
  `Each ball has ${(1e12 * matrix[0]).toFixed(2)} pF, and ${(-1e12 * matrix[1]).toFixed(2)} pF lie between them`,
);

// Kelvin's images: the odd ones lie in the ball at 1 V, and the even ones in the other.
const angle = Math.acosh(DISTANCE / (2 * RADIUS));
const exact = [0, 0];
for (let n = 1; n < 100; n++)
  exact[1 - (n % 2)] -= ((-1) ** n * 4 * Math.PI * PERMITTIVITY * RADIUS * Math.sinh(angle)) / Math.sinh(n * angle);
const error = Math.max(...exact.map((value, column) => Math.abs(matrix[column] / value - 1)));
console.log(`Check: the error against the series of images is ${error.toExponential(1)}`);
assert(error < 4e-3);

const picture = surfaceMap({
  title: "The charge on two balls at 1 V and 0 V",
  width: 640,
  mesh,
  triangleValues: densities[0].map((density) => 1e12 * density),
  from: [0.25, -1, 0.2],
  color: { label: "pC/m²" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
