// The legs of a trade, from what was typed to terms that OPTION and a book read alike.
import { check } from "../core/errors";
import { hasStrike } from "../instruments/instrument";
import { readTypedNumber } from "../io/cells/typed-number";
import { readProduct } from "../io/markets/read-product";
import { readStrike } from "../io/markets/read-strike";
import { readTime, type Time, yearsAhead } from "../io/markets/read-time";
import { type ListedOption, nearestListed } from "../quotes/listed-options";
import type { DatedMarket } from "../risk/markets/dated-market";
import { needsStrike, option, type OptionFigure } from "./options";
import { answerNow, type Query } from "./queries";

export interface TypedLeg {
  readonly quantity: string;
  readonly type: string;
  readonly strike: string;
  readonly expiry: string;
}

export interface Leg {
  readonly quantity: number;
  /** As OPTION takes it, so it names any early exercise. */
  readonly type: string;
  /** Undefined for a type that has none. */
  readonly strike: number | undefined;
  readonly expiry: Time;
  readonly years: number;
  /** The chain's quote for this very option. */
  readonly listed: ListedOption | undefined;
}

export interface Listing {
  readonly options: readonly ListedOption[];
  /** True to move a tenor, and a strike that is not a price, to the nearest that is listed. */
  readonly isPreferred: boolean;
}

/** How far a term may move to a listed one: a share of the time to expiry, and of the strike. */
const [EXPIRY_REACH, STRIKE_REACH] = [0.25, 0.025];

/** As in a book, a plain call or put takes the exercise of the market's quotes. */
function typeOf(typed: string, { isAmerican }: DatedMarket): string {
  const european = /^european[\s_-]*(call|put)$/i.exec(typed);
  if (european) return european[1];
  const product = readProduct(typed);
  return isAmerican && product.kind === "european" && !product.isDigital ? `american ${product.type}` : typed;
}

function expiryOf(typed: string, today: number, { options, isPreferred }: Listing): Time {
  const time = readTime("expiry", typed);
  if (!isPreferred || "date" in time) return time;
  const [dates, days] = [options.map(({ expiry }) => expiry), 365 * time.years];
  const date = nearestListed(dates, today + days, EXPIRY_REACH * days);
  return date === undefined ? time : { date };
}

export function readLeg(typed: TypedLeg, market: DatedMarket, listing: Listing): Leg {
  const quantity = readTypedNumber(typed.quantity);
  check(quantity !== undefined, "quantity", typed.quantity, "give a number, which is negative to sell");
  const type = typeOf(typed.type.trim(), market);
  const product = readProduct(type);
  const expiry = expiryOf(typed.expiry.trim(), market.date, listing);
  const years = yearsAhead("expiry", expiry, market.date);
  const leg = { quantity, type, expiry, years, strike: undefined, listed: undefined };
  if (product.kind !== "straddle" && product.kind !== "variance swap" && !hasStrike(product)) return leg;

  const isFair = typed.strike.trim() === "" && !needsStrike(product, "price");
  const quoted = isFair ? undefined : readStrike(typed.strike);
  const exact = answerNow(option(market, product, quoted, expiry, "strike"));
  const isListable = market.isAmerican
    ? product.kind === "american"
    : product.kind === "european" && !product.isDigital;
  if (!isListable || !("type" in product) || !("date" in expiry)) return { ...leg, strike: exact };

  const series = listing.options.filter((listed) => listed.expiry === expiry.date && listed.type === product.type);
  const strikes = listing.isPreferred && typeof quoted !== "number" ? series.map(({ strike }) => strike) : [];
  const strike = nearestListed(strikes, exact, STRIKE_REACH * exact) ?? exact;
  return { ...leg, strike, listed: series.find((listed) => listed.strike === strike) };
}

/** OPTION, for one unit of the leg. */
export function legFigure(market: DatedMarket, { type, strike, expiry }: Leg, what: OptionFigure): number | Query {
  return option(market, readProduct(type), strike, expiry, what);
}
