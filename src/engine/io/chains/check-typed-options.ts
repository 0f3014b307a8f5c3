import type { ListedQuote } from "../../quotes/listing";
import { checkTypedPrices } from "../cells/two-way-numbers";
import type { ChainHints } from "./chain-hints";

/** Judges an option such as spot=4.000 by the chain's strikes. */
export function checkTypedOptions({ twoWayText, strikeDivisor = 1 }: ChainHints, quotes: readonly ListedQuote[]): void {
  if (!twoWayText) return;
  const strikes = Float64Array.from(quotes.flatMap(({ strike }) => strike ?? [])).sort();
  const typed = ["spot", "minStrike", "maxStrike"].map((name) => ({ name, cell: twoWayText[name] }));
  checkTypedPrices([{ name: "strike", cell: strikes[strikes.length >> 1] / strikeDivisor }, ...typed]);
}
