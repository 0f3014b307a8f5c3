// In a scenario the spot jumps at once, and then stays where it is while the time passes.
import { stage, type Steps } from "../../core/steps";
import { forwardAt, termsAt } from "../../curves/curves";
import { SAME_TIME } from "../../curves/later-curves";
import { datesOf } from "../../instruments/dates";
import type { Instrument } from "../../instruments/instrument";
import { signOf } from "../../instruments/payoff";
import { instrumentOf, type Position } from "../../instruments/position";
import { type Passage, rolled } from "../../instruments/roll";
import { europeanPrice } from "../../pricing/fourier/price";
import type { Market } from "../../pricing/market";
import { value } from "../../pricing/value";

export interface HeldInstrument {
  readonly quantity: number;
  readonly instrument: Instrument;
}

export function heldInstrument(position: Position, { curves }: Market): HeldInstrument {
  const instrument = instrumentOf(position, curves.spot, forwardAt(curves, position.years));
  return { quantity: position.quantity, instrument };
}

/** In order of expiry, so that neighbours share their work. */
export function heldInstruments(book: readonly Position[], market: Market): HeldInstrument[] {
  return book
    .map((position) => heldInstrument(position, market))
    .sort((a, b) => a.instrument.years - b.instrument.years);
}

/** One instrument's value as the spot alone changes. */
type Revaluation = (spot: number) => number | Steps<number>;

/** The market is the one after the time has passed, at today's spot. What has been paid by then counts, without interest. */
function revaluation(instrument: Instrument, { model, curves }: Market, elapsed: number): Revaluation {
  const passageTo = (spot: number): Passage => ({ from: curves.spot, to: spot, years: elapsed });
  if (instrument.kind === "european") {
    const { strike, years, spot: escrowed, ...rates } = termsAt(curves, rolled(instrument, passageTo(curves.spot)));
    const dividends = curves.spot - escrowed;
    return (spot) => europeanPrice(model, instrument, { spot: spot - dividends, strike, years, ...rates });
  }
  const couldExercise = instrument.kind === "bermudan" && datesOf(instrument)[0] <= elapsed + SAME_TIME;
  return function* (spot) {
    const alive = (yield* value(rolled(instrument, passageTo(spot)), { model, curves: { ...curves, spot } })).value;
    return couldExercise ? Math.max(alive, signOf(instrument.type) * (spot - instrument.strike)) : alive;
  };
}

const PRICES_PER_STEP = 2048;

/** The value of the book at each of some spots. `onError` may take an error at one spot, which is then passed over. */
export function* bookValues(
  book: readonly HeldInstrument[],
  market: Market,
  spots: readonly number[],
  elapsed = 0,
  onError?: (error: unknown, index: number) => void,
): Steps<number[]> {
  const values = spots.map(() => 0);
  let prices = 0;
  for (const [done, { quantity, instrument }] of book.entries()) {
    const valueAt = revaluation(instrument, market, elapsed);
    for (let i = 0; i < spots.length; i++) {
      if (Number.isNaN(values[i])) continue;
      if (prices++ % PRICES_PER_STEP === 0 || instrument.kind !== "european")
        yield { fraction: done / book.length, label: "Revaluing the book" };
      try {
        const found = valueAt(spots[i]);
        values[i] +=
          quantity * (typeof found === "number" ? found : yield* stage(found, done / book.length, done / book.length));
      } catch (error) {
        if (!onError) throw error;
        onError(error, i);
        values[i] = NaN;
      }
    }
  }
  return values;
}
