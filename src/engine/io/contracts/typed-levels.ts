import type { TypedPrice } from "../cells/two-way-numbers";

const PRICE_TERM = /(?:\b(barrier|lower|upper|average|extreme|rebate) {0,9}=|\()\s{0,9}"?(\+?\d[\d.]*(?:e[-+]?\d+)?)/gi;

/** The prices in a contract's text, as they were typed. */
export function typedLevels(text: string): TypedPrice[] {
  return [...text.matchAll(PRICE_TERM)].map(([, term = "barrier", cell]) => {
    const name = term.toLowerCase();
    return { name, cell, isAmount: name === "rebate" };
  });
}

/** The prices that an argument of this name holds. */
export function pricesIn(name: string, cell: unknown): TypedPrice[] {
  if (name === "spot" || name === "strike") return [{ name, cell }];
  if (name === "price") return [{ name, cell, isAmount: true }];
  return (name === "type" || name === "payoff") && typeof cell === "string" ? typedLevels(cell) : [];
}
