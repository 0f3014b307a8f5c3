import { groupBy } from "../../../core/group-by";
import type { ListedQuote } from "../../../quotes/listing";
import type { Place } from "./strike-places";

/** A quote whose bid and ask are still volatilities. */
export interface VolQuote extends ListedQuote {
  readonly place: Place | undefined;
}

const midOf = ({ bid = NaN, ask = NaN }: VolQuote): number => (bid + ask) / 2;

/**
 * Turns each risk reversal and butterfly into the put and the call of their delta. The butterfly is taken as a smile
 * strangle: the mean of those two volatilities, less that at the money. Each wing gets the spread at the money.
 */
export function resolveFxQuotes(quotes: readonly VolQuote[]): VolQuote[] {
  const smileOf = ({ expiry, quoteDate, underlying }: VolQuote): string => [expiry, quoteDate, underlying].join();
  const smiles = groupBy(quotes, smileOf);
  return quotes.map((quote): VolQuote => {
    const { place } = quote;
    if (place?.kind !== "riskReversal" && place?.kind !== "butterfly") return quote;
    const smile = smiles.get(smileOf(quote)) ?? [];
    const [reversal, butterfly] = ["riskReversal", "butterfly"].map((kind) =>
      smile.find((other) => other.place?.kind === kind && "size" in other.place && other.place.size === place.size),
    );
    const atm = smile.find((other) => other.place?.kind === "atm" || other.place?.kind === "forward");
    if (!reversal || !butterfly || !atm) return { ...quote, place: undefined };
    const type = place.kind === "riskReversal" ? "put" : "call";
    const shift = midOf(butterfly) + ((type === "call" ? 1 : -1) * midOf(reversal)) / 2;
    const [bid, ask] = [atm.bid, atm.ask].map((vol = NaN) => vol + shift);
    return { ...quote, bid, ask, place: { kind: "delta", size: place.size, type } };
  });
}
