import type { ProposedHedge } from "../../engine/services/books";

export interface Cost {
  /** For each trade: the ask where it buys, and the bid where it sells. Undefined where it is not listed. */
  readonly prices: readonly (number | undefined)[];
  /** Of the listed trades at those prices. Negative where it is received. */
  readonly premium: number;
  /** The part of it that is lost against the mids. */
  readonly spread: number;
  /** How many options have no quote. */
  readonly unlisted: number;
}

export function costOf({ trades, quotes }: ProposedHedge): Cost {
  const prices = trades.map(({ quantity }, i) => quotes[i]?.[quantity > 0 ? "ask" : "bid"]);
  const sum = (unit: (i: number) => number): number =>
    trades.reduce((total, { quantity }, i) => total + (quotes[i] ? quantity * unit(i) : 0), 0);
  return {
    prices,
    premium: sum((i) => prices[i]!),
    spread: sum((i) => prices[i]! - (quotes[i]!.bid + quotes[i]!.ask) / 2),
    unlisted: trades.filter(({ contract }, i) => contract.kind !== "forward" && !quotes[i]).length,
  };
}
