// The last step of this package's build.
import { prebuildUnits } from "./prebuild.js";
import { shimUnit, shippedShim } from "./shim.js";

const unit = shimUnit();
prebuildUnits([[shippedShim(unit), unit]]);
