// What to try after a sum has missed its tolerance.
import { directSettings, plainSettings } from "./costs.js";
import { topHalfWidth } from "./extent.js";
import { usesGpu } from "./graphics.js";
import {
  chooseScheme,
  type FarSettings,
  fallbackSettings,
  farSettings,
  geometriesOf,
  LAST_RESORT_COST,
  MARGIN,
  orDirect,
  orderFor,
} from "./heuristics.js";
import { models } from "./schemes.js";
import type { Far, Settings, Situation } from "./settings.js";

/** An error above this, that a higher order does not reduce, comes from the kernel and not from rounding. */
export const isRough = ({ far }: Settings, error: number): boolean => far?.model === models.chebyshev && error > 1e-9;

/**
 * An expansion's error goes by the loudest pair that its boxes could hold. A damped field may fall far below that before it
 * reaches any target, and then no order is high enough.
 */
export const hasFaded = (request: Situation, { far }: Settings, error: number): boolean =>
  Boolean(far && request.targets && !request.cell) &&
  error > 1e-9 &&
  (request.kernel.wavenumber?.im ?? 0) * topHalfWidth(request) > 1;

/** The same scheme with `missing` more digits, if it has them. */
function raised(request: Situation, far: Far, missing: number): FarSettings | undefined {
  const [{ model, order, cutoff = 1 }, { dimension }] = [far, request.kernel];
  if (model === models.hermite)
    return cutoff > 1e-18
      ? farSettings(request, { ...far, order: order + 2, cutoff: cutoff / 10 ** Math.min(4, missing + 0.5) }, "full")
      : undefined;
  const digits = model.digits(order, far, dimension) + Math.min(8, missing);
  const step = Math.max(model.steps[0], Math.min(model.steps[1], orderFor(request, model, far, digits) - order));
  const highest = model.highestOrder(dimension, far);
  const wider = geometriesOf(request, model).find(({ separation }) => separation > far.separation);
  if (wider && order + step > highest)
    return farSettings(request, { ...far, ...wider, order: orderFor(request, model, wider, digits) }, "full");
  const isOpen = order < highest || (model === models.chebyshev && cutoff > 1e-15 && cutoff > 10 ** -order);
  return isOpen
    ? farSettings(request, { ...far, order: order + step, cutoff: cutoff / 10 ** Math.min(3, missing + 0.2) }, "full")
    : undefined;
}

/** A try, and its error as a relative one. */
export interface Try {
  readonly settings: Settings;
  readonly error: number;
}

function nextInDoubles(request: Situation, tries: readonly Try[]): Settings | undefined {
  const [{ settings: last, error }, before] = tries.toReversed();
  const { far } = last;
  if (!far || error === Infinity) {
    if (last.precision !== "full") return { ...last, precision: "full" };
    if (!far) return last.grid && last.mutual !== false ? plainSettings(request) : undefined;
  }
  const { tolerance } = request;
  const hasStalled =
    before?.settings.far?.scheme === far.scheme &&
    error > before.error / 2 &&
    (far.model === models.chebyshev || error < 1e-9);
  const higher = !hasStalled && raised(request, far, Math.log10(error / (MARGIN * tolerance)) + 0.2);
  if (higher) {
    const next = orDirect(request, higher);
    return !next.far && isRough(last, error) && error > Math.max(1e-4, 100 * tolerance)
      ? fallbackSettings(request)
      : next;
  }
  if (error <= tolerance) return undefined;
  // Rounding stops each scheme at another error, so a second one may get there.
  const tried = [...new Set(tries.flatMap(({ settings }) => settings.far?.scheme ?? []))];
  const other = tried.length === 1 ? chooseScheme(request, "full", tried) : undefined;
  if (other?.reaches) return orDirect(request, other);
  if (!request.allowDirect) return undefined;
  if (isRough(last, error)) return fallbackSettings(request);
  const direct = directSettings(request);
  if (direct.cost < Math.max(LAST_RESORT_COST, 4 * last.cost)) return direct;
  const fallback = "The field fades too much on its way to the targets for a far field";
  return hasFaded(request, last, error) ? { ...direct, fallback } : undefined;
}

/** What to try after an error above the margin; nothing if more work would not help. The last try comes last. */
export function nextSettings(request: Situation, tries: readonly Try[]): Settings | undefined {
  const next = nextInDoubles(request, tries);
  const [{ settings: last, error }, before] = tries.toReversed();
  if (!usesGpu(request) || !last.far || error === Infinity) return next;
  // When a higher order no longer helps, the same try on the processor shows whether the card's rounding is the cause.
  const isNoBetter = before?.settings.far?.scheme === last.far.scheme && error > before.error / 2;
  const wasOnCard = last.precision !== "full";
  if (wasOnCard && (next ? isNoBetter : error > request.tolerance)) return { ...last, precision: "full" };
  const isCleared = isNoBetter && before.settings.far === last.far;
  return next && (wasOnCard || isCleared) ? { ...next, precision: "single" } : next;
}
