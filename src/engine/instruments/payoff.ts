export type OptionType = "call" | "put";

/** A digital pays 1 where its call or put ends in the money. */
export interface Payoff {
  readonly type: OptionType;
  readonly isDigital: boolean;
}

/** +1 for a call and −1 for a put. */
export function signOf(type: OptionType): 1 | -1 {
  return type === "call" ? 1 : -1;
}

/** The type that is out of the money at this ln(strike / forward). */
export function outOfTheMoney(moneyness: number): OptionType {
  return moneyness >= 0 ? "call" : "put";
}
