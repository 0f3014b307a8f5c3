/** Every status of a contract, with its meaning. A contract gets the first reason that applies to it. */
export const STATUSES = {
  used: "The calibration uses it.",
  "other underlying": "It belongs to another underlying than the chosen one.",
  "other date": "It was quoted on another day than the chosen one.",
  unreadable: "Its expiry, type, strike or price could not be read.",
  expired: "It expires on or before the valuation date.",
  "outside days": "Its expiry is nearer than minDays or farther than maxDays.",
  excluded: "The exclude option lists it or its expiry, or the expiry option picks another.",
  "no quote": "It has no ask, or no price.",
  crossed: "Its bid is above its ask.",
  "no bid": "Nobody bids for it.",
  "low price": "Its mid is below minPrice.",
  "wide spread": "Its spread, as a fraction of the ask, is above maxSpread.",
  "other root": "Its expiry is taken from another root, such as SPXW instead of SPX.",
  duplicate: "An earlier row quotes the same contract.",
  "few strikes": "Its expiry has fewer than minStrikes usable strikes.",
  "no forward": "Its expiry has no forward: calls and puts do not give one, and the options do not either.",
  "in the money": "It may serve the forward, but the calibration takes the other type at this strike.",
  "no implied vol": "Its mid is outside the bounds that any volatility gives, or is an American's exercise value.",
  "outside strikes": "Its strike is below minStrike or above maxStrike.",
  "outside delta": "Its Black delta is outside minDelta to maxDelta.",
} as const;

export type Status = keyof typeof STATUSES;

/** The statuses that occur, in the order of the list, with how many contracts have each. */
export function countStatuses(contracts: readonly { readonly status: Status }[]): [Status, number][] {
  const counts = new Map(Object.keys(STATUSES).map((status) => [status as Status, 0]));
  for (const { status } of contracts) counts.set(status, (counts.get(status) ?? 0) + 1);
  return [...counts].filter(([, count]) => count > 0);
}
