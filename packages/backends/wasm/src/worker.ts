// A web worker of the pool. The build turns this, with what it imports, into the string of worker-source.js.
import { workerLoop } from "@farfield/core";
import { link } from "./link.js";

const take = workerLoop(link);
globalThis.onmessage = ({ data }) => take(data);
