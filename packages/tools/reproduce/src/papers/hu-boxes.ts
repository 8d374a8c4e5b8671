// A pulse against the solver for one frequency, on bodies that have no series.
import { scatter, scatterPulse } from "@farfield/acoustics";
import { boxMesh } from "@farfield/mesh";
import { circlePoints, relativeError } from "@farfield/testing";
import { type Finding, inRange, percent } from "../experiment.js";

export async function* boxFindings(): AsyncGenerator<Finding> {
  const [size, source, targets] = [[1, 0.6, 0.3], [0.3, 0.2, 1], circlePoints(1.2, 24)];
  const pulse = await scatterPulse({ mesh: boxMesh({ size }), source, highestWavenumber: 8 });
  pulse.dispose();
  for (const wavenumber of [2, 8]) {
    const one = await scatter({
      mesh: boxMesh({ size, divisions: 12 }),
      surface: "hard",
      incident: { position: source },
      wavenumber,
    });
    const [found, expected] = [await (await pulse.at({ wavenumber })).nearField(targets), await one.nearField(targets)];
    yield {
      quantity: `A box at k = ${wavenumber}: \`scatterPulse\` against \`scatter\`, total field`,
      ...inRange(relativeError(found.total, expected.total), { most: 0.03 }, percent),
    };
    yield {
      quantity: "The scattered field alone",
      farfield: percent(relativeError(found.scattered, expected.scattered)),
    };
  }
}

export async function* shadowFindings(): AsyncGenerator<Finding> {
  const [size, source, targets] = [
    [1, 1, 0.02],
    [0.1, 0, 0.6],
    [0, 0, -0.5, 0.2, 0.1, -1, -0.3, 0.2, -0.4, 0.1, -0.2, -2],
  ];
  const pulse = await scatterPulse({ mesh: boxMesh({ size }), source, highestWavenumber: 4 });
  pulse.dispose();
  const { vertices, triangles } = boxMesh({ size, divisions: 12 });
  const graded = vertices.map((x, at) => (size[at % 3] / 2) * Math.sin((Math.PI * x) / size[at % 3]));
  const problem = { surface: "hard", incident: { position: source }, wavenumber: 4, tolerance: 1e-3 } as const;
  const one = await scatter({ ...problem, mesh: { vertices: graded, triangles } });
  const [found, expected] = [
    await (await pulse.at({ wavenumber: 4 })).nearField(targets),
    await one.nearField(targets),
  ];
  yield {
    quantity: "The shadow of a plate 50 times as wide as thick, at k = 4: total field",
    farfield: percent(relativeError(found.total, expected.total)),
  };
}
