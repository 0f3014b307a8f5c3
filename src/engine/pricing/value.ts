import { checkYears } from "../core/checks";
import { InputError, NoAnswerError, quote } from "../core/errors";
import type { Steps } from "../core/steps";
import { withSide } from "../instruments/barriers";
import { type Instrument, isExotic } from "../instruments/instrument";
import { checkPriceable } from "../inversion/check-priceable";
import { ANDERSEN_LAKE } from "./andersen-lake/andersen-lake";
import { ASIAN } from "./asian/asian";
import { BLACK_BARRIERS } from "./black-barriers";
import { FORWARD } from "./forward";
import { FOURIER } from "./fourier/fourier";
import { BARRIER_INDUCTION } from "./induction/barriers";
import { EXERCISE_INDUCTION } from "./induction/early-exercise";
import { BLACK_LOOKBACKS } from "./lookback/black-lookbacks";
import { LOOKBACK } from "./lookback/lookback";
import type { Market } from "./market";
import type { Method, Valuation } from "./method";
import { SETTLED } from "./settled";
import { TWO_FACTOR } from "./two-factor/two-factor";

/** The first that covers an instrument is its default. None of them simulates. */
const METHODS: readonly Method[] = [
  FORWARD,
  FOURIER,
  SETTLED,
  ANDERSEN_LAKE,
  TWO_FACTOR,
  EXERCISE_INDUCTION,
  BLACK_BARRIERS,
  BARRIER_INDUCTION,
  ASIAN,
  BLACK_LOOKBACKS,
  LOOKBACK,
];

/** Undefined where only a simulation can value the instrument. */
export function defaultMethod(instrument: Instrument, market: Market): Method | undefined {
  return METHODS.find((method) => method.covers(instrument, market));
}

function noMethod(instrument: Instrument, { model }: Market): NoAnswerError {
  const remedy = isExotic(instrument) ? "Use EXOTIC, which simulates it" : "Use another model";
  return new NoAnswerError(
    `${quote("model", model.family.name)}: no method prices this ${instrument.kind} option under it. ${remedy}.`,
  );
}

/** The value of an instrument today, under the mean-correcting measure. */
export function* value(given: Instrument, market: Market, chosen?: Method): Steps<Valuation> {
  const instrument = withSide(given, market.curves.spot);
  checkYears(instrument.years);
  checkPriceable(market.model);
  const method = chosen ?? defaultMethod(instrument, market);
  if (!method) throw noMethod(instrument, market);
  if (chosen && !chosen.covers(instrument, market))
    throw new InputError(
      `${quote("type", instrument.kind)}: the chosen method does not price it. Use PRICE, and leave method out.`,
    );
  return yield* method.value(instrument, market);
}
