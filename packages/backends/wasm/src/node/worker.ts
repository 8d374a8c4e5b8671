import { serveNodePool } from "@farfield/core/node";
import { link } from "../link.js";

serveNodePool(link);
