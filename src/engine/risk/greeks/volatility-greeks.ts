// Vega, vanna and volga of the contracts that have no formula for them.
import { BoundedCache } from "../../core/bounded-cache";
import { NoAnswerError, quote } from "../../core/errors";
import type { Steps } from "../../core/steps";
import { stepsUnlessNoAnswer, unlessNoAnswer } from "../../core/unless-no-answer";
import { type Curves, flatCurves, forwardAt, termsAt } from "../../curves/curves";
import { type EarlyExercise, hasStrike, type Instrument } from "../../instruments/instrument";
import { BS } from "../../models/families/bs";
import { formatModel } from "../../models/format-model";
import type { Model } from "../../models/model";
import { scaleModel } from "../../models/scale-model";
import { americanImpliedVol } from "../../pricing/american-implied-vol";
import { smile } from "../../pricing/fourier/smile";
import type { Market } from "../../pricing/market";
import { value } from "../../pricing/value";
import { spotDerivative } from "./spot-derivative";

export type VolatilityGreek = "vega" | "vanna" | "volga";

/** Shares of the volatility: large beside a method's error, and small enough to leave five digits. */
const STEPS: Record<VolatilityGreek, number> = { vega: 0.004, vanna: 0.004, volga: 0.01 };

/** Methods keep their grids by model, so a column of strikes must meet the same moved models. */
const scaledModels = new BoundedCache<string, Model>(64);

const blackModel = (sigma: number): Model => ({ family: BS, values: { sigma } });

/** Flat at the zero rates to the expiry, as IMPVOL would be given them. Black–Scholes then needs no grid. */
function flattened(option: Instrument, curves: Curves): Curves {
  return flatCurves({ ...termsAt(curves, option), spot: curves.spot }, curves.cashDividends);
}

/** The Black–Scholes market that gives the option the same price. Undefined where the price has no time value. */
function* blackMarketOf(option: Instrument<EarlyExercise>, market: Market): Steps<Market | undefined> {
  if (market.model.family === BS) return market;
  const curves = flattened(option, market.curves);
  const vol = yield* stepsUnlessNoAnswer(americanImpliedVol((yield* value(option, market)).value, option, curves));
  return vol === undefined ? undefined : { model: blackModel(vol), curves };
}

const volOf = ({ model }: Market): number => model.values.sigma as number;

export function* earlyExerciseVol(option: Instrument<EarlyExercise>, market: Market): Steps<number> {
  const black = yield* blackMarketOf(option, market);
  if (black) return volOf(black);
  throw new NoAnswerError(
    `${quote("strike", option.strike)}: the price there has no time value, so it implies no volatility.`,
  );
}

/** The market with its volatility scaled by a factor, and the implied volatility that the instrument then has. */
type Scaling = (factor: number) => { readonly market: Market; readonly vol: number };

/** Every move of the log price is scaled, and the move is measured by the smile at the strike, or at the forward. */
function modelScaling(instrument: Instrument, { model, curves }: Market): Scaling {
  const { years } = instrument;
  const atForward = termsAt(curves, { years, strike: forwardAt(curves, years) });
  const atStrike = termsAt(curves, instrument);
  const hasSmile = hasStrike(instrument) && unlessNoAnswer(() => smile(model, atStrike)) !== undefined;
  return (factor) => {
    const moved = scaledModels.get(`${formatModel(model)} ${factor}`, () => scaleModel(model, factor));
    return { market: { model: moved, curves }, vol: smile(moved, hasSmile ? atStrike : atForward) };
  };
}

function* scalingOf(instrument: Instrument, market: Market): Steps<Scaling | undefined> {
  if (instrument.kind !== "american" && instrument.kind !== "bermudan") return modelScaling(instrument, market);
  const black = yield* blackMarketOf(instrument, market);
  const vol = black && volOf(black);
  if (!black || !vol) return undefined;
  return (factor) => ({ market: { ...black, model: blackModel(factor * vol) }, vol: factor * vol });
}

/**
 * Per unit of implied volatility. With early exercise they are Black–Scholes's at the option's own implied volatility,
 * as a European's are. For a path-dependent option, whose price may fit several volatilities, the model itself moves.
 */
export function* volatilityGreek(name: VolatilityGreek, instrument: Instrument, market: Market): Steps<number> {
  const scaling = yield* scalingOf(instrument, market);
  if (!scaling) return 0;
  const [down, up] = [scaling(1 - STEPS[name]), scaling(1 + STEPS[name])];
  const span = up.vol - down.vol;
  if (!(span > 0)) throw new NoAnswerError(`${quote("name", name)}: the model has no volatility to move.`);
  if (name === "vanna") {
    const higher = yield* spotDerivative("delta", instrument, up.market);
    return (higher - (yield* spotDerivative("delta", instrument, down.market))) / span;
  }
  const [lower, higher] = [yield* value(instrument, down.market), yield* value(instrument, up.market)];
  if (name === "vega") return (higher.value - lower.value) / span;
  const centre = scaling(1);
  const middle = (yield* value(instrument, centre.market)).value;
  const [below, above] = [centre.vol - down.vol, up.vol - centre.vol];
  return (2 * ((higher.value - middle) / above - (middle - lower.value) / below)) / span;
}
