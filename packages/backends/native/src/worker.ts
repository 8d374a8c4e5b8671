import { serveNodePool } from "@farfield/core/node";
import { link } from "./shim.js";

serveNodePool(link);
