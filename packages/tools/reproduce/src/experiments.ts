import type { Experiment } from "./experiment.js";
import { anderson } from "./papers/anderson.js";
import { andersonVortices } from "./papers/anderson-vortices.js";
import { greengardRokhlin } from "./papers/greengard-rokhlin.js";
import { guLiFlow } from "./papers/gu-li-flow.js";
import { gumerov } from "./papers/gumerov.js";
import { hoftAlpert } from "./papers/hoft-alpert.js";
import { huang } from "./papers/huang.js";
import { ihler } from "./papers/ihler.js";
import { kybicFast } from "./papers/kybic-fast.js";
import { kybicFormulations } from "./papers/kybic-formulations.js";
import { malhotraBiros } from "./papers/malhotra-biros.js";
import { malhotraStokes } from "./papers/malhotra-stokes.js";
import { mayKnepley } from "./papers/may-knepley.js";
import { mohyaddin } from "./papers/mohyaddin.js";
import { wang } from "./papers/wang.js";

/** In the order of the validation page. */
export const experiments: readonly Experiment[] = [
  greengardRokhlin,
  ihler,
  huang,
  hoftAlpert,
  anderson,
  andersonVortices,
  gumerov,
  wang,
  kybicFormulations,
  kybicFast,
  malhotraBiros,
  malhotraStokes,
  mohyaddin,
  mayKnepley,
  guLiFlow,
];
