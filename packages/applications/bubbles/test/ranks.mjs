// Runs on every rank, and prints the volumes that the last one has.
import { mpiBackend } from "@farfield/backend-mpi";
import { simulateBubbles } from "../dist/index.js";

const backend = mpiBackend();
const { volumes } = await simulateBubbles({ ...JSON.parse(process.argv[2]), backend });
if (backend.rank === backend.size - 1) console.log(JSON.stringify(volumes.map((series) => [...series])));
