import type { Steps } from "../../core/steps";
import type { Instrument } from "../../instruments/instrument";
import type { Market } from "../../pricing/market";
import { value } from "../../pricing/value";
import { withSpot } from "./moves";

/** Of the spot. */
const STEP = 1e-3;

/** From the method's own grid. A method without one is differenced, well short of any barrier. */
export function* spotDerivative(name: "delta" | "gamma", instrument: Instrument, market: Market): Steps<number> {
  const valuation = yield* value(instrument, market);
  const known = valuation[name];
  if (known !== undefined) return known;
  const { spot } = market.curves;
  const barriers =
    instrument.kind === "barrier" || instrument.kind === "touch" ? [instrument.lower, instrument.upper] : [];
  const step = Math.min(STEP * spot, ...barriers.map((level) => Math.abs((level ?? Infinity) - spot) / 2 || Infinity));
  const lower = (yield* value(instrument, withSpot(market, spot - step))).value;
  const higher = (yield* value(instrument, withSpot(market, spot + step))).value;
  return name === "delta" ? (higher - lower) / (2 * step) : (higher - 2 * valuation.value + lower) / step ** 2;
}
