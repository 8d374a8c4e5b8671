import type { Experiment } from "./experiment.js";
import { anderson } from "./papers/anderson.js";
import { andersonVortices } from "./papers/anderson-vortices.js";
import { chaillatAdaptation } from "./papers/chaillat-adaptation.js";
import { chaillatSpheres } from "./papers/chaillat-spheres.js";
import { chenChewZeroug } from "./papers/chen-chew-zeroug.js";
import { greengardRokhlin } from "./papers/greengard-rokhlin.js";
import { guLiFlow } from "./papers/gu-li-flow.js";
import { guLiSound } from "./papers/gu-li-sound.js";
import { gumerov } from "./papers/gumerov.js";
import { gumerovBubbles } from "./papers/gumerov-bubbles.js";
import { hoftAlpert } from "./papers/hoft-alpert.js";
import { huBases } from "./papers/hu-bases.js";
import { huFast } from "./papers/hu-fast.js";
import { huNark } from "./papers/hu-nark.js";
import { huPizzoNark } from "./papers/hu-pizzo-nark.js";
import { huang } from "./papers/huang.js";
import { ihler } from "./papers/ihler.js";
import { kybicFast } from "./papers/kybic-fast.js";
import { kybicFormulations } from "./papers/kybic-formulations.js";
import { malhotraBiros } from "./papers/malhotra-biros.js";
import { malhotraStokes } from "./papers/malhotra-stokes.js";
import { mayKnepley } from "./papers/may-knepley.js";
import { mohyaddin } from "./papers/mohyaddin.js";
import { vico } from "./papers/vico.js";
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
  gumerovBubbles,
  wang,
  kybicFormulations,
  kybicFast,
  chenChewZeroug,
  chaillatSpheres,
  chaillatAdaptation,
  vico,
  huPizzoNark,
  huBases,
  huFast,
  malhotraBiros,
  malhotraStokes,
  mohyaddin,
  mayKnepley,
  guLiFlow,
  guLiSound,
  huNark,
];
