import type { Steps } from "../../core/steps";
import { discountAt, dividendsUpTo, termsAt } from "../../curves/curves";
import { isTouched, withSide } from "../../instruments/barriers";
import type { European, Instrument } from "../../instruments/instrument";
import { europeanGreek, type GreekName } from "../../pricing/fourier/greeks";
import type { Market } from "../../pricing/market";
import { value } from "../../pricing/value";
import { afterTime, isStationary, withRatesShifted, yearsToNextDate } from "./moves";
import { spotDerivative } from "./spot-derivative";
import { volatilityGreek } from "./volatility-greeks";

/** Over a year, and less beyond: large beside a method's error, and small enough to leave five digits. */
const RATE_STEP = 5e-4;
/** Shares of the option's life, and of the time to its next date. */
const TIME_STEP = { life: 0.005, nextDate: 0.2 };

/** The model moves the spot less the dividends' present value, which itself moves with time and with the rate. */
function greekOfEuropean(name: GreekName, option: Instrument<European>, { model, curves }: Market): number {
  const terms = termsAt(curves, option);
  const own = europeanGreek(name, model, option, terms);
  const dividends = dividendsUpTo(curves, option.years);
  if (dividends.length === 0 || (name !== "theta" && name !== "rho")) return own;
  let escrowMove = 0;
  for (const { years, amount } of dividends) {
    const discount = discountAt(curves, years);
    escrowMove += amount * discount * (name === "rho" ? years : Math.log(discount) / years);
  }
  return own + escrowMove * europeanGreek("delta", model, option, terms);
}

function* theta(instrument: Instrument, market: Market): Steps<number> {
  const today = yield* value(instrument, market);
  if (instrument.years === 0) return 0;
  if (today.theta !== undefined && isStationary(market)) return today.theta;
  const step = Math.min(
    TIME_STEP.life * instrument.years,
    TIME_STEP.nextDate * yearsToNextDate(instrument, market.curves),
  );
  const near = yield* value(...afterTime(instrument, market, step));
  const far = yield* value(...afterTime(instrument, market, 2 * step));
  return (4 * near.value - 3 * today.value - far.value) / (2 * step);
}

function* rho(instrument: Instrument, market: Market): Steps<number> {
  const step = RATE_STEP / Math.max(instrument.years, 1);
  const lower = yield* value(instrument, withRatesShifted(market, -step));
  const higher = yield* value(instrument, withRatesShifted(market, step));
  return (higher.value - lower.value) / (2 * step);
}

/** An option that has knocked in is a European from then on. */
function asItStands(given: Instrument, spot: number): Instrument {
  const instrument = withSide(given, spot);
  if (instrument.kind !== "barrier" || !instrument.isIn || !isTouched(instrument, spot)) return instrument;
  const { type, strike, years } = instrument;
  return { kind: "european", type, isDigital: false, strike, years };
}

/** Theta is per year, rho per unit of rate, and vega, vanna and volga per unit of implied volatility. */
export function* greek(name: GreekName, given: Instrument, market: Market): Steps<number> {
  const instrument = asItStands(given, market.curves.spot);
  if (instrument.kind === "european") return greekOfEuropean(name, instrument, market);
  if (name === "delta" || name === "gamma") return yield* spotDerivative(name, instrument, market);
  if (name === "theta") return yield* theta(instrument, market);
  if (name === "rho") return yield* rho(instrument, market);
  if (instrument.years === 0 || instrument.kind === "forward") return 0;
  return yield* volatilityGreek(name, instrument, market);
}
