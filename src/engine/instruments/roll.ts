import { dailySteps, datesLeft } from "./dates";
import { type Asian, type Instrument, readsHighest } from "./instrument";

/** The spot goes at once from one price to another, and stays there while some years pass. */
export interface Passage {
  readonly from: number;
  readonly to: number;
  readonly years: number;
}

function withFixingsAt(price: number, count: number, { isGeometric, past }: Asian): Asian["past"] {
  if (count === 0) return past;
  const { fixings, average } = past ?? { fixings: 0, average: price };
  const share = count / (fixings + count);
  return {
    fixings: fixings + count,
    average: isGeometric ? average * (price / average) ** share : average + share * (price - average),
  };
}

function withDatesKept(instrument: Instrument, elapsed: number, price: number): Instrument {
  const years = instrument.years - elapsed > 1e-12 ? instrument.years - elapsed : 0;
  if (instrument.kind === "forward" || instrument.kind === "european" || instrument.kind === "american")
    return { ...instrument, years };
  if ("isContinuous" in instrument && instrument.isContinuous) return { ...instrument, years };
  const { steps: before = dailySteps(instrument.years), interval = instrument.years / before } = instrument;
  const steps = years === 0 ? 1 : Math.min(before, datesLeft(years, interval));
  const dates = { years, steps, interval: steps > 1 ? interval : undefined };
  if (instrument.kind !== "asian") return { ...instrument, ...dates };
  return { ...instrument, ...dates, past: withFixingsAt(price, before - steps, instrument) };
}

/**
 * The same trade after the passage, for an instrument from `instrumentOf`. Its dates stay where they are. Fixings that
 * pass are made at the new spot, a Bermudan is not exercised on the way, and a lookback remembers the old spot. What
 * expires has 0 years left, and so is worth its payoff at the new spot.
 */
export function rolled(instrument: Instrument, { from, to, years }: Passage): Instrument {
  const later = years > 0 ? withDatesKept(instrument, years, to) : instrument;
  if (later.kind !== "lookback") return later;
  return { ...later, extreme: (readsHighest(later) ? Math.max : Math.min)(later.extreme ?? from, from) };
}
