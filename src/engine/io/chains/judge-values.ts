// Whether a table holds prices or volatilities. Fitting one as the other gives a plausible and wrong model.
import { groupBy } from "../../core/group-by";
import type { OptionType } from "../../instruments/payoff";
import type { Grid } from "../cells/cells";
import { textOf } from "../cells/rows";
import { fold } from "../cells/words";
import { askFor, optionGap, type Question } from "./questions";
import { TITLE_WORDS } from "./vols/vol-words";

const QUANTITIES = ["price", "vol"] as const;
export type Quantity = (typeof QUANTITIES)[number];

export interface Point {
  readonly days: number;
  readonly strike: number;
  readonly value: number;
  readonly type: OptionType | undefined;
}

const MOST_TITLES = 60;
const LONGEST_TITLE = 300;
/** A price that is not deep in the money grows about as the root of the time, or faster. A volatility hardly moves. */
const GROWTH = { mostForVols: 0.28, leastForPrices: 0.35 };
const WIDEST_SMILE = 8;

/** The text of the rows around a table, folded. */
export function titlesOf(captions: Grid): string {
  const texts = captions.flatMap((cells) => cells.filter((cell) => typeof cell === "string" && textOf(cell) !== ""));
  return fold(
    texts
      .slice(0, MOST_TITLES)
      .map((cell) => textOf(cell).slice(0, LONGEST_TITLE))
      .join(" | "),
  ).replaceAll("_", " ");
}

/** In order of strike. */
function slopesOf(smile: readonly Point[]): number[] {
  return smile.slice(1).map(({ strike, value }, i) => (value - smile[i].value) / (strike - smile[i].strike));
}

/** The nearest and the farthest expiry of the commoner type, each in order of strike. */
function endsOf(points: readonly Point[]): Point[][] {
  const quoted = points.filter(({ days, value }) => days > 0 && value > 0);
  const [ofType = []] = [...groupBy(quoted, ({ type }) => type).values()].sort((a, b) => b.length - a.length);
  const smiles = [...groupBy(ofType, ({ days }) => days).values()]
    .map((smile) => [...new Map(smile.map((point) => [point.strike, point])).values()])
    .filter(({ length }) => length > 1)
    .sort(([a], [b]) => a.days - b.days);
  return [smiles[0] ?? [], smiles.at(-1) ?? []].map((smile) => smile.sort((a, b) => a.strike - b.strike));
}

/** Calls fall as the strike rises, and puts rise. Undefined where the prices do neither throughout. */
export function typeShownBy(points: readonly Point[]): OptionType | undefined {
  const slopes = endsOf(points).flatMap(slopesOf).filter(Boolean);
  const falling = slopes.filter((slope) => slope < 0).length / slopes.length;
  return falling >= 0.9 ? "call" : falling <= 0.1 ? "put" : undefined;
}

/** What the values are by their shape alone. Undefined where it could be either. */
export function quantityShownBy(points: readonly Point[]): Quantity | undefined {
  const [near, far] = endsOf(points);
  const time = Math.log(far[0]?.days / near[0]?.days);
  const later = new Map(far.map(({ strike, value }) => [strike, value]));
  const growths = near.flatMap(({ strike, value }) => Math.log((later.get(strike) ?? NaN) / value) / time);
  const shared = growths.filter((growth) => !Number.isNaN(growth)).sort((a, b) => a - b);
  if (!(time > 0.25) || shared.length < 2) return undefined;
  const [slowest, fastest] = [shared[0], shared[shared.length - 1]];
  const isMonotone = typeShownBy(points) !== undefined;
  const values = near.map(({ value }) => value).sort((a, b) => a - b);
  const range = values[values.length - 1] / values[0];
  if (fastest > GROWTH.leastForPrices) return isMonotone && range > 1.5 ? "price" : undefined;
  // Prices deep in the money are as steady as volatilities, but move one for one with the strike.
  const isSteep = (smile: Point[], least: number): boolean => slopesOf(smile).some((slope) => Math.abs(slope) > least);
  const isInTheMoney = isMonotone && isSteep(near, 0.7) && !isSteep(near, 1.1) && isSteep(far, 0.45) && slowest > -0.05;
  return fastest < GROWTH.mostForVols && range < WIDEST_SMILE && !isInTheMoney ? "vol" : undefined;
}

export function quantityNamedIn(titles: string): Quantity | undefined {
  const named = QUANTITIES.filter((quantity) => TITLE_WORDS[quantity].test(titles));
  return named.length === 1 ? named[0] : undefined;
}

export function askQuantity(sign: string, trial: Quantity): Question {
  const what = `whether it holds implied volatilities (vol) or prices (price), since ${sign}`;
  return askFor(optionGap(what, "values=?", { values: trial }));
}

/** The titles and the shape must not disagree, and one of them must tell. */
export function judgeMatrix(points: readonly Point[], titles: string, isByDelta: boolean): Quantity {
  const other = TITLE_WORDS.other.exec(titles)?.[0];
  if (other) throw askQuantity(`its title says "${other}"`, "vol");
  const [named, shown] = [quantityNamedIn(titles), isByDelta ? "vol" : quantityShownBy(points)];
  if (named && shown && named !== shown) throw askQuantity("its title and its numbers disagree", shown);
  const quantity = named ?? shown;
  if (!quantity) throw askQuantity("no title says so", "vol");
  return quantity;
}
