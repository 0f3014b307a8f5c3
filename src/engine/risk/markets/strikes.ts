import { check, NoAnswerError, quote } from "../../core/errors";
import { forwardAt, termsAt } from "../../curves/curves";
import { type OptionType, signOf } from "../../instruments/payoff";
import { findRoot } from "../../numerics/find-root";
import { normalCdf } from "../../numerics/normal";
import { smile } from "../../pricing/fourier/smile";
import type { Market } from "../../pricing/market";

/** A strike as a desk quotes it. A delta without a type is the option's own. */
export type StrikeQuote =
  | number
  | { readonly by: "spot" | "forward"; readonly share: number; readonly isAtTheMoney?: boolean }
  | { readonly by: "delta"; readonly delta: number; readonly type?: OptionType };

/** Excel turns a typed 95% into 0.95, and a thousands mark may turn 3.900 into 3.9. */
export function isFarBelow(price: number, spot: number): boolean {
  return price < spot / (price <= 3 ? 5 : 200);
}

const MOST_STRIDES = 60;

/** The strike whose forward delta, by Black's formula on the model's smile, has this size. */
function strikeOfDelta({ model, curves }: Market, type: OptionType, delta: number, years: number): number {
  const forward = forwardAt(curves, years);
  const terms = termsAt(curves, { strike: forward, years });
  const totalVolAt = (moneyness: number): number =>
    smile(model, { ...terms, strike: forward * Math.exp(moneyness) }) * Math.sqrt(years);
  // It falls as the strike rises, on any smile that is free of arbitrage (Fukasawa 2012).
  const surplus = (moneyness: number): number => {
    const totalVol = totalVolAt(moneyness);
    const d1 = totalVol / 2 - moneyness / totalVol;
    return signOf(type) * (normalCdf(signOf(type) * d1) - delta);
  };
  const side = surplus(0) > 0 ? 1 : -1;
  let inner = 0;
  for (let strides = 0; strides < MOST_STRIDES; strides++) {
    const outer = inner + (side * totalVolAt(inner)) / 2;
    if (side * surplus(outer) <= 0) return forward * Math.exp(findRoot(surplus, inner, outer, 1e-14));
    inner = outer;
  }
  throw new NoAnswerError(`${quote("strike", `${100 * delta}d`)}: no strike has that delta under this model.`);
}

/** The strike as a price. `type` is the option's, where it is a call or a put. */
export function strikeOf(given: StrikeQuote, market: Market, years: number, type?: OptionType): number {
  const { spot } = market.curves;
  if (typeof given === "number") {
    check(given > 0, "strike", given, 'give a price above 0, or text such as "95%", "ATM" or "25d"');
    if (!isFarBelow(given, spot)) return given;
    const [share, price] = [100 * given, (100 * given) / spot].map((percent) => `${+percent.toPrecision(10)}%`);
    const rule = `is far below the spot of ${spot}. For ${share} of it, type '${share} in the cell, or "${share}" in the formula. For that price, give "${price}"`;
    check(false, "strike", given, rule);
  }
  if (given.by !== "delta") return given.share * (given.by === "spot" ? spot : forwardAt(market.curves, years));
  const text = `${+(100 * given.delta).toPrecision(10)}d`;
  const side = given.type ?? type;
  check(side !== undefined, "strike", text, `say whose delta it is: "${text} call" or "${text} put"`);
  check(years > 0, "strike", text, "an option at expiry has no strike by delta; give a price");
  return strikeOfDelta(market, side, given.delta, years);
}
