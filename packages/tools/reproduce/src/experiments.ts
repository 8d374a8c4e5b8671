import type { Experiment } from "./experiment.js";
import { anderson } from "./papers/anderson.js";
import { greengardRokhlin } from "./papers/greengard-rokhlin.js";
import { hoftAlpert } from "./papers/hoft-alpert.js";
import { huang } from "./papers/huang.js";
import { ihler } from "./papers/ihler.js";
import { wang } from "./papers/wang.js";

/** In the order of the validation page. */
export const experiments: readonly Experiment[] = [greengardRokhlin, ihler, huang, hoftAlpert, anderson, wang];
