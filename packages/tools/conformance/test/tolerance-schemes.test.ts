// Every scheme through the suite. `pnpm sweep` runs each tolerance on each cloud, on both backends.
import { gaussian, inversePower, laplace2d, laplace3d } from "@farfield/fmm";
import { everyBackend } from "@farfield/testing/backends";
import { chebyshevScheme } from "@farfield/translation-chebyshev";
import { complexScheme } from "@farfield/translation-complex";
import { harmonicScheme } from "@farfield/translation-harmonic";
import { hermiteScheme } from "@farfield/translation-hermite";
import { surfaceScheme } from "@farfield/translation-surface";
import { taylorScheme } from "@farfield/translation-taylor";
import { describe, expect, test } from "vitest";
import { conformanceChecks } from "../dist/index.js";

const exhaustive = Boolean(process.env.FARFIELD_SWEEP);

/** A scheme with `base` + `perDigit` orders for each digit of the tolerance. */
const sized = (make, base, perDigit, options) => (tolerance) =>
  make({ ...options, order: Math.ceil(base - perDigit * Math.log10(tolerance)) });

const subject = (kernel, scheme, tightest, method) => ({ kernel, scheme, tightest, method });
const [space, plane] = [laplace3d(), laplace2d()];
const harmonic = (options) => sized(harmonicScheme, 4, 3.6, options);
const taylor = (options) => sized(taylorScheme, 4, 2, options);

const subjects = {
  surface: subject(space, sized(surfaceScheme, 2, 1.2), 1e-12, { scheme: "surface" }),
  chebyshev: subject(plane, sized(chebyshevScheme, 3, 1.4), 1e-9, { scheme: "chebyshev" }),
  complex: subject(plane, sized(complexScheme, 4, 3), 1e-12, { scheme: "complex" }),
  harmonic: subject(space, harmonic(), 1e-12, { scheme: "harmonic" }),
  "harmonic, dense": subject(space, sized(harmonicScheme, 2, 2, { m2l: "dense" }), 1e-6, { separation: 2 }),
  "plane-wave": subject(space, harmonic({ m2l: "plane-wave" }), 1e-9, { scheme: "plane-wave" }),
  "plane-wave, separation 2": subject(space, sized(harmonicScheme, 2, 2, { m2l: "plane-wave", separation: 2 }), 1e-6, {
    separation: 2,
  }),
  taylor: subject(space, taylor(), 1e-7, { scheme: "taylor", separation: 2 }),
  "taylor, r⁻²": subject(inversePower({ exponent: 2, dimension: 2 }), taylor(), 1e-7, {
    scheme: "taylor",
    separation: 2,
  }),
  hermite: subject(gaussian({ dimension: 2, bandwidth: 0.3 }), sized(hermiteScheme, 4, 2), 1e-12, {
    scheme: "hermite",
  }),
};

describe.each(Object.entries(subjects))("%s", (_, given) => {
  describe.each(everyBackend.filter((_, index, { length }) => index === length - 1 || (exhaustive && index === 0)))(
    "on %s",
    (_, backend) => {
      for (const { name, run } of conformanceChecks({ ...given, backend, exhaustive })) test(name, run);
    },
  );
});

const descents = ["dual", "treecode"].flatMap((traversal) => [
  ["complex", traversal, "median"],
  ["harmonic", traversal, "kd"],
  ["taylor", traversal, "revised-binary"],
]);

describe.each(descents)("%s with the traversal %s on the tree %s", (scheme, traversal, tree) => {
  const method = { scheme, traversal, tree };
  const given = { ...subjects[scheme], tightest: 1e-12, method, backend: everyBackend.at(-1)[1] };
  const sweep = conformanceChecks({ ...given, exhaustive }).filter(({ name }) => name.startsWith("meets"));
  for (const { name, run } of exhaustive ? sweep : sweep.slice(1, 2)) test(name, run);
});

describe("the suite finds", () => {
  const without = (operation) => (tolerance) => {
    const scheme = subjects.complex.scheme(tolerance);
    function* prepare(...setting) {
      return Object.assign(yield* scheme.prepare(...setting), { [operation]: () => [] });
    }
    return { ...scheme, prepare };
  };

  test.each([
    ["m2m", "M2M"],
    ["l2l", "L2L"],
    ["m2p", "P2M and M2P"],
    ["p2l", "P2L and L2P"],
    ["clear", "an apply forgets"],
  ])("a scheme with no %s", async (operation, start) => {
    const checks = conformanceChecks({ kernel: plane, scheme: without(operation), tightest: 1e-5 });
    await expect(checks.find(({ name }) => name.startsWith(start)).run()).rejects.toThrow("relative error of");
  });

  test("an order that is too low for the range", async () => {
    const checks = conformanceChecks({ kernel: plane, scheme: () => complexScheme({ order: 5 }), tightest: 1e-9 });
    await expect(checks.find(({ name }) => name.startsWith("meets 1e-9")).run()).rejects.toThrow("above 1e-9");
  });

  test("a range that ends too soon", () => {
    expect(() => conformanceChecks({ ...subjects.complex, tightest: 1e-4 })).toThrow("has to reach 1e-5");
  });
});
