// The small moves of a market behind the Greeks that no grid gives.
import type { Curves } from "../../curves/curves";
import { laterCurves } from "../../curves/later-curves";
import { datesOf } from "../../instruments/dates";
import type { Instrument } from "../../instruments/instrument";
import { rolled } from "../../instruments/roll";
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

/** After a time in which no date passes, as in MOVE: the model keeps its shape in time to expiry. */
export function afterTime(instrument: Instrument, { model, curves }: Market, years: number): [Instrument, Market] {
  return [
    rolled(instrument, { from: curves.spot, to: curves.spot, years }),
    { model, curves: laterCurves(curves, years) },
  ];
}

/** True where tomorrow's market looks like today's, so that a grid's own next step in time is that move. */
export function isStationary({ model, curves }: Market): boolean {
  return !model.family.isAdditive && curves.rates.length === 1 && curves.yields.length === 1;
}
