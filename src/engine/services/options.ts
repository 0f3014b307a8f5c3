// OPTION: one figure of one product on a market.
import { check } from "../core/errors";
import { finish } from "../core/steps";
import { discountAt, forwardAt, termsAt } from "../curves/curves";
import { type Contract, hasStrike } from "../instruments/instrument";
import type { Product } from "../io/markets/read-product";
import { type Time, yearsAhead } from "../io/markets/read-time";
import { GREEK_NAMES } from "../pricing/fourier/greeks";
import { europeanPrice } from "../pricing/fourier/price";
import { smile } from "../pricing/fourier/smile";
import type { DatedMarket } from "../risk/markets/dated-market";
import { DESK_UNITS } from "../risk/markets/desk-units";
import { strikeOf, type StrikeQuote } from "../risk/markets/strikes";
import { fairVolatility, varianceSwapGreek, varianceSwapValue } from "../risk/markets/variance-swap";
import { answer, type Query } from "./queries";

export { type Product, readProduct } from "../io/markets/read-product";
export { readStrike } from "../io/markets/read-strike";
export { readTime, type Time } from "../io/markets/read-time";
export type { StrikeQuote } from "../risk/markets/strikes";

export const OPTION_FIGURES = ["price", "vol", "strike", "forward", "discount", ...GREEK_NAMES] as const;
export type OptionFigure = (typeof OPTION_FIGURES)[number];
type OwnFigure = Exclude<OptionFigure, "forward" | "discount">;

const AT_THE_FORWARD: StrikeQuote = { by: "forward", share: 1, isAtTheMoney: true };
/** A volatility. A higher strike is a percentage typed as a whole number. */
const HIGHEST_SWAP_STRIKE = 5;

/** False where the figure needs no strike, or the product has a fair one. */
export function needsStrike(product: Product, what: OptionFigure): boolean {
  if (what === "forward" || what === "discount") return false;
  if (product.kind === "straddle") return true;
  return product.kind !== "variance swap" && product.kind !== "forward" && hasStrike(product);
}

function ofVarianceSwap(what: OwnFigure, market: DatedMarket, given: StrikeQuote, years: number): number {
  const fair = fairVolatility(market.model, years);
  if (what === "vol") return fair;
  const strike =
    typeof given === "number" ? given : given.by === "delta" ? NaN : given.isAtTheMoney ? fair : given.share;
  const rule = 'a variance swap is struck at a volatility: give one such as 0.2, or "ATM" for the fair one';
  check(strike > 0 && strike < HIGHEST_SWAP_STRIKE, "strike", Number.isNaN(strike) ? "a delta" : strike, rule);
  if (what === "strike") return strike;
  if (what === "price") return varianceSwapValue(market, strike, years);
  return DESK_UNITS[what] * varianceSwapGreek(what, market, strike, years);
}

function ofContract(
  what: OwnFigure,
  market: DatedMarket,
  contract: Contract,
  strike: number,
  years: number,
): number | Query {
  const { model, curves } = market;
  if (what === "strike") return strike;
  if (what === "price" && contract.kind === "european")
    return europeanPrice(model, contract, termsAt(curves, { strike, years }));
  const isEarly = contract.kind === "american" || contract.kind === "bermudan";
  if (what === "vol" && !isEarly) return smile(model, termsAt(curves, { strike, years }));
  const instrument = { ...contract, strike, years };
  const figure: Query["figure"] =
    what === "price" || what === "vol" ? { kind: what } : { kind: "greek", name: what, unit: DESK_UNITS[what] };
  return { figure, instrument, model, curves };
}

/** OPTION. Without a strike, a product is struck at the forward, and a variance swap at its fair volatility. */
export function option(
  market: DatedMarket,
  product: Product,
  quoted: StrikeQuote | undefined,
  expiry: Time,
  what: OptionFigure,
): number | Query {
  const years = yearsAhead("expiry", expiry, market.date);
  if (what === "forward") return forwardAt(market.curves, years);
  if (what === "discount") return discountAt(market.curves, years);
  // A blank cell may arrive as 0.
  const given = quoted === undefined || (quoted === 0 && !needsStrike(product, what)) ? AT_THE_FORWARD : quoted;
  if (product.kind === "variance swap") return ofVarianceSwap(what, market, given, years);
  const isStruck = product.kind === "straddle" || hasStrike(product);
  check(isStruck || what !== "strike", "what", what, "this type has no strike");
  const strike = strikeOf(
    isStruck ? given : AT_THE_FORWARD,
    market,
    years,
    "type" in product ? product.type : undefined,
  );
  if (product.kind !== "straddle") return ofContract(what, market, product, strike, years);

  const [call, put] = (["call", "put"] as const).map((type) => {
    const found = ofContract(what, market, { kind: "european", type, isDigital: false }, strike, years);
    return typeof found === "number" ? found : finish(answer(found));
  });
  return what === "strike" || what === "vol" ? call : call + put;
}
