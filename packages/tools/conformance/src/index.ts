import { operatorChecks } from "./operators.js";
import type { Check, Subject } from "./subject.js";
import { sweepChecks } from "./sweep.js";

export type { Check, Subject } from "./subject.js";

/**
 * The checks that a scheme has to pass: each operator by itself, the rules of the driver, and the tolerances of its range.
 * They work with any test runner.
 *
 * @example
 * ```ts
 * for (const { name, run } of conformanceChecks({ kernel, scheme, tightest: 1e-9 })) test(name, run);
 * ```
 */
export const conformanceChecks = (subject: Subject): Check[] => [...operatorChecks(subject), ...sweepChecks(subject)];
