import type { TypedLeg } from "../../engine/services/trades";

type Terms = readonly [quantity: number, type: string, strike: string, expiry?: string];

const TERMS: Readonly<Record<string, readonly Terms[]>> = {
  Call: [[1, "call", "ATM"]],
  Put: [[1, "put", "ATM"]],
  Straddle: [
    [1, "call", "ATM"],
    [1, "put", "ATM"],
  ],
  Strangle: [
    [1, "call", "25d"],
    [1, "put", "25d"],
  ],
  "Call spread": [
    [1, "call", "ATM"],
    [-1, "call", "105%"],
  ],
  "Put spread": [
    [1, "put", "ATM"],
    [-1, "put", "95%"],
  ],
  "Risk reversal": [
    [1, "call", "25d"],
    [-1, "put", "25d"],
  ],
  Butterfly: [
    [1, "call", "95%"],
    [-2, "call", "ATM"],
    [1, "call", "105%"],
  ],
  Calendar: [
    [-1, "call", "ATM", "3m"],
    [1, "call", "ATM", "6m"],
  ],
  Collar: [
    [1, "put", "95%"],
    [-1, "call", "105%"],
  ],
};

export const STRATEGIES = Object.keys(TERMS);
export const FIRST_STRATEGY = "Put";

/** The legs of a strategy. They keep the expiry in use, unless the strategy is made of several. */
export function legsOf(strategy: string, expiryInUse = "3m"): TypedLeg[] {
  return TERMS[strategy].map(([quantity, type, strike, expiry = expiryInUse]) => ({
    quantity: String(quantity),
    type,
    strike,
    expiry,
  }));
}

/** Offered while a type is being typed. */
export const TYPES = [
  "call",
  "put",
  "american call",
  "american put",
  "european call",
  "european put",
  "digital call",
  "digital put",
  "bermudan put(steps=12)",
  "down-and-out put(barrier=)",
  "up-and-out call(barrier=)",
  "one-touch(barrier=)",
  "asian call",
  "lookback call",
  "forward",
  "variance swap",
];
