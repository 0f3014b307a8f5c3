import type { TypedPrice } from "../cells/two-way-numbers";

const PRICE_TERM = /(?:\b(barrier|lower|upper|average|extreme|rebate) {0,9}=|\()\s{0,9}"?(\+?\d[\d.]*(?:e[-+]?\d+)?)/gi;

/** The prices in a contract's text, as they were typed. */
export function typedLevels(text: string): TypedPrice[] {
  return [...text.matchAll(PRICE_TERM)].map(([, term = "barrier", cell]) => {
    const name = term.toLowerCase();
    return { name, cell, isAmount: name === "rebate" };
  });
}
