import { createPlan, laplace3d } from "@farfield/fmm";
import { expect, onTestFinished, test } from "vitest";
import { cgnr, gmres, planOperator } from "../dist/index.js";
import { distance, randomNumbers } from "./dense.js";

// The single layer on the unit sphere, by one point for each patch. A flat disc of that area gives the diagonal.
const COUNT = 1500;
const area = (4 * Math.PI) / COUNT;
const self = Math.sqrt(area / Math.PI) / 2;
const points = Array.from({ length: COUNT }, (_, i) => {
  const z = 1 - (2 * i + 1) / COUNT;
  const [ring, angle] = [Math.sqrt(1 - z * z), i * Math.PI * (3 - Math.sqrt(5))];
  return [ring * Math.cos(angle), ring * Math.sin(angle), z];
});
const rhs = points.map(([x, y, z]) => 1 / Math.hypot(x - 0.3, y, z - 1.2));
const planAt = (tolerance) =>
  createPlan({ kernel: laplace3d(), sources: points.flat(), tolerance, allowDirect: false });

const exactProduct = (density, diagonal = self, weight = (_) => area) =>
  points.map(([x, y, z], i) =>
    points.reduce(
      (sum, p, j) =>
        sum + density[j] * (i === j ? diagonal : weight(j) / (4 * Math.PI * Math.hypot(x - p[0], y - p[1], z - p[2]))),
      0,
    ),
  );

test("GMRES does not stall at 1e-5: it makes the sum tighter than that, and meets it for the exact matrix", async () => {
  const made = [];
  const makePlan = async (tolerance) => {
    made.push({ tolerance, plan: await planAt(tolerance) });
    return made[0].plan;
  };
  const operator = planOperator(makePlan, { diagonal: self, weights: area });
  const { solution, iterations, warnings } = await gmres({ operator, rhs, tolerance: 1e-5 });
  expect(made.map(({ tolerance }) => tolerance)).toEqual([1e-6]);
  expect(iterations).toBeLessThan(30);
  expect(warnings).toEqual([]);
  expect(distance(exactProduct(solution), rhs)).toBeLessThan(1.1e-5);
  await expect(made[0].plan.apply({ charges: rhs })).rejects.toMatchObject({ code: "PLAN_DISPOSED" });
});

test("nor does it stall on a plan whose tolerance is also 1e-5", async () => {
  const plan = await planAt(1e-5);
  onTestFinished(() => plan.dispose());
  const operator = planOperator(plan, { diagonal: self, weights: area });
  const { solution, iterations } = await gmres({ operator, rhs, tolerance: 1e-5 });
  expect(iterations).toBeLessThan(30);
  expect(distance(exactProduct(solution), rhs)).toBeLessThan(2e-5);

  const { warnings } = await gmres({ operator, rhs, tolerance: plan.info.estimatedError / 2 });
  expect(warnings).toEqual([expect.stringMatching(/operator's error/)]);
});

test("CGNR uses the plan's adjoint, with the weights on the other side", async () => {
  const weights = randomNumbers(COUNT).map((value) => area * (1 + value));
  const operator = planOperator(planAt, { diagonal: 1, weights });
  const { solution, iterations } = await cgnr({ operator, rhs, tolerance: 1e-4 });
  expect(iterations).toBeLessThan(15);
  expect(
    distance(
      exactProduct(solution, 1, (j) => weights[j]),
      rhs,
    ),
  ).toBeLessThan(1.1e-4);
});

test("a bare plan, a plan that was not awaited and a wrong name are each explained", async () => {
  const plan = await createPlan({ kernel: laplace3d(), sources: [0, 0, 0, 1, 0, 0] });
  onTestFinished(() => plan.dispose());
  await expect(gmres({ operator: plan, rhs: [1, 2] })).rejects.toThrow(/planOperator/);
  expect(() => planOperator(Promise.resolve(plan))).toThrow(/awaited/);
  await expect(gmres({ operator: planOperator(plan, { output: "field" }), rhs: [1, 2] })).rejects.toThrow(
    /"field".*potential/,
  );
  await expect(gmres({ operator: planOperator(plan, { weights: [1] }), rhs: [1, 2] })).rejects.toThrow(/weights has 1/);
});
