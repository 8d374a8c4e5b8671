// What a remeshing has to keep, counted from the list of triangles alone.
const facesOf = ({ triangles }) =>
  Array.from({ length: triangles.length / 3 }, (_, at) => [...triangles.subarray(3 * at, 3 * at + 3)]);

/** For each edge, its ends and how many sides run up and down it. */
export function edgesOf(faces) {
  const edges = new Map();
  for (const [from, to] of faces.flatMap((face) => face.map((vertex, k) => [vertex, face[(k + 1) % 3]]))) {
    const key = Math.min(from, to) * 2 ** 24 + Math.max(from, to);
    if (!edges.has(key)) edges.set(key, { ends: [from, to], runs: [0, 0] });
    edges.get(key).runs[Number(from < to)]++;
  }
  return [...edges.values()];
}

/** The pieces of a graph, and its vertices less its edges. */
function graphOf(edges) {
  const parents = new Map(edges.flatMap(({ ends }) => ends.map((end) => [end, end])));
  function rootOf(vertex) {
    let root = vertex;
    while (parents.get(root) !== root) root = parents.set(root, parents.get(parents.get(root))).get(root);
    return root;
  }
  for (const { ends } of edges) parents.set(rootOf(ends[0]), rootOf(ends[1]));
  return { pieces: new Set([...parents.keys()].map(rootOf)).size, euler: parents.size - edges.length };
}

function invariantsOf(faces) {
  const edges = edgesOf(faces);
  const { pieces, euler } = graphOf(edges);
  const those = (test) => graphOf(edges.filter(({ runs }) => test(...runs)));
  return {
    ...{ pieces, euler: euler + faces.length, rims: those((up, down) => up + down === 1) },
    ...{ junctions: those((up, down) => up + down > 2), seams: those((up, down) => up + down === 2 && up !== down) },
    repeated: faces.length - new Set(faces.map((face) => `${face.toSorted()}`)).size,
  };
}

export function topologyOf(mesh) {
  const faces = facesOf(mesh);
  const groups = mesh.groupNames?.map((_, group) => invariantsOf(faces.filter((_, at) => mesh.groups[at] === group)));
  return { ...invariantsOf(faces), groups, unused: mesh.vertices.length / 3 - new Set(mesh.triangles).size };
}

export const edgeVectorsOf = (mesh) =>
  edgesOf(facesOf(mesh)).map(({ ends: [a, b] }) =>
    [0, 1, 2].map((k) => mesh.vertices[3 * b + k] - mesh.vertices[3 * a + k]),
  );
