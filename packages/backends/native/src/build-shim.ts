// The last step of this package's build.
import { canCompile, prebuildUnits } from "./prebuild.js";
import { shimUnit, shippedShim } from "./shim.js";

const unit = shimUnit();
if (canCompile()) prebuildUnits([[shippedShim(unit), unit]]);
