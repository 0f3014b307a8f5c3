// The small moves of a market behind the Greeks that no grid gives.
import type { Curves } from "../../curves/curves";
import { datesOf } from "../../instruments/dates";
import type { Instrument } from "../../instruments/instrument";
import type { Market } from "../../pricing/market";

export function withSpot({ model, curves }: Market, spot: number): Market {
  return { model, curves: { ...curves, spot } };
}

/** The yields stay, so the forwards move with the rates. */
export function withRatesShifted({ model, curves }: Market, shift: number): Market {
  const rates = curves.rates.map(({ years, rate }) => ({ years, rate: rate + shift }));
  return { model, curves: { ...curves, rates } };
}

/** The years to the first date of the instrument or of a dividend. */
export function yearsToNextDate(instrument: Instrument, { cashDividends }: Curves): number {
  const dividend = cashDividends.find(({ years }) => years > 0)?.years ?? Infinity;
  return Math.min(dividend, hasDates(instrument) ? datesOf(instrument)[0] : instrument.years);
}

function hasDates(instrument: Instrument): boolean {
  if (instrument.kind === "forward" || instrument.kind === "european" || instrument.kind === "american") return false;
  return !("isContinuous" in instrument && instrument.isContinuous);
}

/** After a time in which no date passes. The model and the curves keep their shape in time to expiry. */
export function afterTime(instrument: Instrument, { model, curves }: Market, elapsed: number): [Instrument, Market] {
  const cashDividends = curves.cashDividends
    .filter(({ years }) => years > 0)
    .map(({ years, amount }) => ({ years: years - elapsed, amount }));
  const dates = hasDates(instrument) ? datesOf(instrument) : [];
  const schedule = dates.length > 1 ? { steps: dates.length, interval: dates[1] - dates[0] } : {};
  return [
    { ...instrument, ...schedule, years: instrument.years - elapsed },
    { model, curves: { ...curves, cashDividends } },
  ];
}
