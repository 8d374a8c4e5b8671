// A fast multipole method from its four plugs, with nothing chosen automatically.
import { planSum, runSync } from "@farfield/core";
import { laplace2d, laplace3d } from "@farfield/kernel-laplace";
import { clouds, exactLaplace, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { inWorkspace, usualBackends } from "@farfield/testing/backends";
import { adaptiveLists, cubeTree } from "@farfield/tree";
import { describe, expect, test } from "vitest";
import { surfaceScheme } from "../dist/index.js";

function problemIn(dimension) {
  const random = seededRandom(1);
  const [sources, charges] = [clouds.plummer(1500, random, dimension), randomStrengths(1500, random)];
  const outputs = ["potential", "gradient"];
  const exact = exactLaplace({ dimension, sources, charges, targets: sources, outputs });
  const kernel = dimension === 3 ? laplace3d() : laplace2d();
  return function* errorWith(workspace, order, change = {}) {
    const plugs = {
      kernel,
      tree: cubeTree({ leafSize: 25 }),
      traversal: adaptiveLists(),
      scheme: surfaceScheme({ order }),
    };
    const sum = yield* planSum({ ...plugs, workspace, sources, inputs: ["charges"], outputs, ...change });
    yield* sum.compute({ charges });
    const result = yield* sum.results();
    return Math.max(...outputs.map((name) => relativeError(result[name], exact[name])));
  };
}

describe.each([3, 2])("in %iD", (dimension) => {
  const errorWith = problemIn(dimension);

  test.each(usualBackends)("each order gains 0.8 digits on %s", async (_, backend) => {
    for (const order of [3, 4, 5, 6, 7, 8, 10]) {
      const error = await inWorkspace(backend, (workspace) => errorWith(workspace, order));
      expect(error).toBeLessThan(2 * 10 ** (-0.8 * order));
      expect(error).toBeGreaterThan(10 ** (-order - 1));
    }
  });

  test("the stages run without awaiting, and give the same bits", async () => {
    const [, backend] = usualBackends.at(-1);
    const workspace = backend.open(1);
    const error = runSync(errorWith(workspace, 5));
    workspace.dispose();
    expect(error).toBe(await inWorkspace(backend, (threaded) => errorWith(threaded, 5)));
  });

  test("a balanced tree is as accurate", async () => {
    const tree = cubeTree({ leafSize: 25, balanced: true });
    expect(await inWorkspace(usualBackends[0][1], (workspace) => errorWith(workspace, 6, { tree }))).toBeLessThan(
      10 ** -4.8,
    );
  });

  test("lists in which siblings do not share their sources are followed to the letter", async () => {
    // Every second M2L pair of a leaf is summed directly instead.
    function* traversal(tree, unit, scratch) {
      const lists = yield* adaptiveLists()(tree, unit, scratch);
      const listOf = ({ first, boxes }, box) => [...boxes.subarray(first[box], first[box + 1])];
      const moves = (box, source) => tree.childFirst[box] === tree.childFirst[box + 1] && (box + source) % 2 === 0;
      const join = (make) => {
        const [first, boxes] = [[0], []];
        for (const box of tree.parents.keys()) first.push(boxes.push(...make(box, listOf(lists.m2l, box))));
        return { first: Int32Array.from(first), boxes: Int32Array.from(boxes) };
      };
      const m2l = join((box, far) => far.filter((source) => !moves(box, source)));
      const p2p = join((box, far) => [...listOf(lists.p2p, box), ...far.filter((source) => moves(box, source))]);
      return { ...lists, m2l, p2p, mutual: false };
    }
    expect(await inWorkspace(usualBackends[0][1], (workspace) => errorWith(workspace, 6, { traversal }))).toBeLessThan(
      10 ** -4.8,
    );
  });
});

test("orders out of range and kernels that solve no equation are refused", async () => {
  const attempt = (order, change) =>
    inWorkspace(usualBackends[0][1], (workspace) => problemIn(3)(workspace, order, change));
  await expect(attempt(2)).rejects.toThrow(/^order is 2/);
  await expect(attempt(50)).rejects.toThrow(/^order is 50/);
  await expect(attempt(23)).rejects.toThrow(/from 3 to 22/);
  await expect(attempt(4, { kernel: { ...laplace3d(), wavenumber: undefined } })).rejects.toMatchObject({
    code: "UNSUPPORTED",
  });
});
