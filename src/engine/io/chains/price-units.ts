import { check, InputError, quote } from "../../core/errors";
import { groupBy } from "../../core/group-by";
import { median } from "../../numerics/median";
import type { ListedQuote } from "../../quotes/listing";
import type { ChainHints } from "./chain-hints";

export interface Units {
  readonly strikeDivisor: number;
  readonly isInCoin: boolean;
  /** Where calls and puts of the nearest expiry cost the same, in the sheet's own strikes. */
  readonly money: number | undefined;
}

interface Clues {
  readonly isCoin: boolean;
  /** Strikes are numbers beside prices left as text with commas, so Excel may have typed "4.500" as 4.5. */
  readonly hasTypedThousands: boolean;
}

interface Signs {
  readonly inCoin: boolean;
  readonly inThousandths: boolean;
}

const THOUSAND = 1000;
/** Fewer pairs than this can slope any way by being stale. */
const FEWEST_PAIRS = 5;
const EXPIRIES_SAMPLED = 9;

/**
 * Finds the units from the prices themselves. A call less a put falls by about 1 for each unit of strike: by a
 * thousandth of that where strikes are in thousandths, and by one over the forward where prices are in coin.
 */
export function findUnits(
  quotes: readonly ListedQuote[],
  spot: number | undefined,
  { isCoin, hasTypedThousands }: Clues,
  hints: ChainHints,
): Units {
  const lines = parityLines(quotes);
  const fall = median(lines.map((line) => line.fall));
  const isNear = (value: number, target: number): boolean => value > target / 4 && value < target * 2;
  const shown: Signs =
    lines.length === 0
      ? signsWithoutPairs(quotes, spot, isCoin)
      : {
          inCoin: !isNear(fall, 1) && Math.abs(median(lines.map((line) => line.fall * line.money)) - 1) < 0.2,
          inThousandths: isNear(fall, 1 / THOUSAND),
        };
  const isInCoin = hints.priceUnit ? hints.priceUnit === "coin" : shown.inCoin;
  const shownDivisor = shown.inThousandths ? THOUSAND : hasTypedThousands && isNear(fall, THOUSAND) ? 1 / THOUSAND : 1;
  const strikeDivisor = hints.strikeDivisor ?? (isInCoin ? 1 : shownDivisor);

  const pairs = lines.reduce((total, line) => total + line.pairs, 0);
  const isStated = hints.strikeDivisor !== undefined || hints.priceUnit !== undefined;
  if (pairs >= FEWEST_PAIRS && !isInCoin && !isStated && !isNear(fall * strikeDivisor, 1)) {
    const divisor = 10 ** -Math.round(Math.log10(fall));
    const option = Math.abs(fall * divisor - 1) < 0.2 ? `strikeDivisor=${divisor}` : "decimal or strikeDivisor";
    const remedy =
      fall < 0 ? "calls and puts look swapped" : `check the columns, or give ${option}, or values=vol for volatilities`;
    const slope = quote("slope", Number((-fall).toPrecision(3)));
    throw new InputError(`${slope}: a call less a put must fall by about 1 for each unit of strike; ${remedy}.`);
  }
  return { strikeDivisor, isInCoin, money: lines[0]?.money };
}

/** In coin, a call is worth less than 1, and a put less than its strike over the coin's price. */
function signsWithoutPairs(quotes: readonly ListedQuote[], spot: number | undefined, isCoin: boolean): Signs {
  const middle = median(quotes.map(({ strike = 0 }) => strike));
  const isSmall = ({ type, bid = 0, strike = 0 }: ListedQuote): boolean =>
    bid < (type === "call" ? 1 : (4 * strike) / middle);
  return { inCoin: isCoin && middle > 20 && quotes.every(isSmall), inThousandths: middle > 200 * (spot ?? Infinity) };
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

/** A rough line through the calls less puts of some of the expiries, nearest expiry first. */
function parityLines(quotes: readonly ListedQuote[]): { fall: number; money: number; pairs: number }[] {
  const twoSided = quotes.filter(({ bid, ask }) => bid && ask);
  const isPaired = (listed: readonly ListedQuote[]): boolean => listed.some(({ type }) => type !== listed[0].type);
  const expiries = [...groupBy(twoSided, ({ expiry }) => expiry ?? 0)]
    .filter(([, listed]) => isPaired(listed))
    .sort(([a], [b]) => a - b);
  const stride = Math.ceil(expiries.length / EXPIRIES_SAMPLED);
  return expiries
    .filter((_, i) => i % stride === 0)
    .flatMap(([, listed]) => {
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
