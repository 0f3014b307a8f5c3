import { blackPrice } from "../../curves/black";
import type { Slice, Surface } from "../../quotes/chain";

/** How far to move the implied volatility of one quote. */
export type VolShift = (slice: Slice, strike: number) => number;

/** The same quotes at other volatilities. Each keeps its spread, and so its weight in a fit. */
export function shiftSurface({ valuationDate, settings, slices, warnings }: Surface, shift: VolShift): Surface {
  const shiftSlice = (slice: Slice): Slice => ({
    ...slice,
    quotes: slice.quotes.map((quote) => {
      const { type, strike, bid, ask, mid } = quote;
      const priceAt = (vol: number): number =>
        slice.discount * blackPrice(type, slice.forward, strike, vol * Math.sqrt(slice.years));
      const impliedVol = quote.impliedVol + shift(slice, strike);
      const change = impliedVol === quote.impliedVol ? 0 : priceAt(impliedVol) - priceAt(quote.impliedVol);
      return { type, strike, bid: bid + change, ask: ask + change, mid: mid + change, impliedVol };
    }),
  });
  return { valuationDate, settings, warnings, slices: slices.map(shiftSlice) };
}
