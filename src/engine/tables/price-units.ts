import { check, InputError } from "../errors";
import type { ChainHints } from "./chain-hints";
import { groupBy } from "./group-by";
import type { ListedQuote } from "./listing";
import { median } from "./median";

export interface Units {
  readonly strikeDivisor: number;
  readonly isInCoin: boolean;
  /** Where calls and puts of the nearest expiry cost the same, in the sheet's own strikes. */
  readonly money: number | undefined;
}

const THOUSAND = 1000;

/**
 * Finds the units from the prices themselves. A call less a put falls by about 1 for each unit of strike: by a
 * thousandth of that where strikes are in thousandths, and by one over the forward where prices are in coin.
 */
export function findUnits(
  quotes: readonly ListedQuote[],
  spot: number | undefined,
  isCoin: boolean,
  hints: ChainHints,
): Units {
  const lines = parityLines(quotes);
  const fall = median(lines.map((line) => line.fall));
  const money = lines[0]?.money;
  const isNear = (value: number, target: number): boolean => value > target / 4 && value < target * 2;
  const strike = median(quotes.map((quote) => quote.strike ?? 0));
  const looksLikeCoin =
    lines.length > 0
      ? !isNear(fall, 1) && Math.abs(median(lines.map((line) => line.fall * line.money)) - 1) < 0.2
      : isCoin &&
        strike > 20 &&
        quotes.every(({ type, bid = 0, strike: own = 0 }) => bid < (type === "call" ? 1 : (4 * own) / strike));
  const isInCoin = hints.priceUnit ? hints.priceUnit === "coin" : looksLikeCoin;
  const inThousandths = lines.length > 0 ? !isInCoin && isNear(fall, 1 / THOUSAND) : strike > 200 * (spot ?? Infinity);
  const strikeDivisor = hints.strikeDivisor ?? (inThousandths ? THOUSAND : 1);

  const pairs = lines.reduce((total, line) => total + line.pairs, 0);
  if (pairs >= 5 && !isInCoin && !hints.strikeDivisor && !hints.priceUnit && !isNear(fall * strikeDivisor, 1)) {
    const cause =
      fall < 0
        ? "calls and puts look swapped; check the columns"
        : "check the columns, or give the option decimal or strikeDivisor";
    throw new InputError(
      `A call less a put should fall by about 1 for each unit of strike, but here slope=${(-fall).toPrecision(3)}: ${cause}.`,
    );
  }
  return { strikeDivisor, isInCoin, money };
}

/** Brings prices in coin to the currency of the strikes, and says so. */
export function convertCoin(
  quotes: readonly ListedQuote[],
  { isInCoin, money, strikeDivisor }: Units,
  spot: number | undefined,
): string[] {
  if (!isInCoin) return [];
  const coin = spot ?? (money ?? NaN) / strikeDivisor;
  check(coin > 0, "priceUnit", "coin", "prices in coin need the coin's own price; give the option spot");
  for (const quote of quotes) {
    quote.bid &&= quote.bid * coin;
    quote.ask &&= quote.ask * coin;
  }
  return [`Prices in coin are converted at ${Number(coin.toPrecision(8))}.`];
}

/** A rough line through each expiry's calls less puts, nearest expiry first. */
function parityLines(quotes: readonly ListedQuote[]): { fall: number; money: number; pairs: number }[] {
  const twoSided = quotes.filter(({ bid, ask }) => bid && ask);
  const expiries = [...groupBy(twoSided, ({ expiry }) => expiry ?? 0)].sort(([a], [b]) => a - b);
  return expiries.flatMap(([, listed]) => {
    const mid = ({ bid = 0, ask = 0 }: ListedQuote): number => (bid + ask) / 2;
    const puts = new Map<number | undefined, number>();
    for (const quote of listed) if (quote.type === "put") puts.set(quote.strike, mid(quote));
    const points: { strike: number; value: number }[] = [];
    for (const quote of listed) {
      const put = quote.type === "call" ? puts.get(quote.strike) : undefined;
      if (put === undefined) continue;
      points.push({ strike: quote.strike ?? 0, value: mid(quote) - put });
      puts.delete(quote.strike);
    }
    if (points.length < 2) return [];
    points.sort((a, b) => a.strike - b.strike);
    const half = points.length >> 1;
    const fall = median(
      points.slice(half).map((far, i) => (points[i].value - far.value) / (far.strike - points[i].strike)),
    );
    return [{ fall, money: median(points.map(({ strike, value }) => strike + value / fall)), pairs: points.length }];
  });
}
