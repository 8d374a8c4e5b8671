// The last step of this package's build: the shim, and the routine of `core`, which cannot compile one itself.
import { gatherRoutine } from "@farfield/core";
import { canCompile, prebuild, prebuildUnits } from "./prebuild.js";
import { shimUnit, shippedShim } from "./shim.js";

const unit = shimUnit();
if (canCompile()) {
  prebuildUnits([[shippedShim(unit), unit]]);
  prebuild(import.meta.url, [gatherRoutine], true);
}
