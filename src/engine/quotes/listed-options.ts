import type { OptionType } from "../instruments/payoff";
import type { OptionChain } from "./chain";

export interface ListedOption {
  /** A date serial. */
  readonly expiry: number;
  readonly type: OptionType;
  readonly strike: number;
  readonly bid: number;
  readonly ask: number;
}

/** The options that have a bid and an ask, in the expiries that were fitted. Of two roots, the fitted one counts. */
export function listedOptions({ contracts, slices, forwards }: OptionChain): ListedOption[] {
  const fitted = new Set(slices.map(({ expiry }) => expiry));
  const roots = new Map(forwards.filter(({ expiry }) => fitted.has(expiry)).map(({ expiry, root }) => [expiry, root]));
  return contracts.flatMap(({ expiry, type, strike, root, bid = 0, ask = 0 }) =>
    expiry && type && strike && roots.get(expiry) === root && ask > bid ? [{ expiry, type, strike, bid, ask }] : [],
  );
}

/** The item nearest to the target, unless it is further from it than `reach`. */
export function nearestListed(values: readonly number[], target: number, reach: number): number | undefined {
  const distance = (value: number): number => Math.abs(value - target);
  const nearest = values.reduce((best, value) => (distance(value) < distance(best) ? value : best), Infinity);
  return distance(nearest) <= reach ? nearest : undefined;
}
