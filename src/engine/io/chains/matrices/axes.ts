// Which side of a matrix holds the expiries, and which the strikes.
import { mostly } from "../../../core/mostly";
import type { OptionType } from "../../../instruments/payoff";
import type { Cell } from "../../cells/cells";
import { findDate, readDate } from "../../cells/dates";
import { roughNumber } from "../../cells/number-text";
import { readMonth } from "../../cells/read-month";
import { readShare } from "../../cells/read-share";
import { isFilled, textOf } from "../../cells/rows";
import { fold } from "../../cells/words";
import { readHeader, typeOfWord } from "../chain-vocabulary";
import { tenorDays } from "../tenors";
import { type QuotePart, readStrikeLabel } from "../vols/strike-labels";
import { readVolHeader, termOf } from "../vols/vol-words";

/** A row or a column of labels, with the text that heads it. */
export interface Line {
  readonly name: string;
  readonly cells: readonly (Cell | undefined)[];
}

/** What a word such as "Bid" or "Puts" says of the values under it. */
export interface Qualifier {
  readonly part?: QuotePart;
  readonly type?: OptionType;
}

const TIME_WORD =
  /matur|expir|\bexp\b|tenor|\bterm\b|time|period|days?\b|\bdte|weeks?\b|months?\b|years?\b|\bt(tm|te|au)?\b|laufzeit|echeance|scadenza|期|限月/;
const STRIKE_WORD = /strike|\bk\b|% of|moneyness|delta|δ|basispreis|exercise|行权|行使|履約/;
const QUALIFIER_WORD = /\b(calls?|puts?|bid|ask|offer|mid)\b/g;
const BESIDE_TIME =
  /\b(calls?|puts?|bid|ask|offer|mid|implied|vols?|volatility|iv|price|t|ttm|expiry|maturity)\b|[=:()]/g;
/** Serials from 1982 to 2064. */
const [FIRST_SERIAL, LAST_SERIAL] = [30_000, 60_000];
/** An index's strikes can be as large as a date serial, but they are all round. */
const ROUND_STRIKE = 25;

const spaced = (cell: Cell | undefined): string => fold(textOf(cell)).replaceAll("_", " ");
export const namesTimes = (text: string): boolean => TIME_WORD.test(spaced(text));
export const namesStrikes = (text: string): boolean => STRIKE_WORD.test(spaced(text));

export function readQualifier(cell: Cell | undefined): Qualifier | undefined {
  const type = typeOfWord(cell);
  if (type) return { type };
  const { meaning, side } = readVolHeader(cell) ?? readHeader(cell) ?? {};
  return meaning === "bid" || meaning === "ask" || meaning === "price" ? { part: meaning, type: side } : undefined;
}

/** What the words of a longer text say, as in "Bid volatilities". Two that disagree say nothing. */
export function qualifierIn(cell: Cell | undefined): Qualifier {
  const all = (spaced(cell).match(QUALIFIER_WORD) ?? []).map(readQualifier);
  const sole = <Value>(values: (Value | undefined)[]): Value | undefined =>
    new Set(values.filter(Boolean)).size === 1 ? values.find(Boolean) : undefined;
  return { part: sole(all.map((one) => one?.part)), type: sole(all.map((one) => one?.type)) };
}

/** A label of time without the words around it, as in "IV_3M" or "T=0.5". Undefined where it is none. */
export function timeLabel(cell: Cell | undefined): Cell | undefined {
  if (!isFilled(cell) || typeof cell === "boolean") return undefined;
  if (typeof cell === "number") return cell > 0 ? cell : undefined;
  if (findDate(cell)) return cell;
  const bare = spaced(cell).replace(BESIDE_TIME, " ").trim();
  const count = readShare(bare);
  return (tenorDays(bare) ?? readMonth(bare) ?? (count && !count.isPercent && count.value > 0)) ? bare : undefined;
}

export function holdsDates(cells: Line["cells"]): boolean {
  const labels = cells.filter(isFilled);
  const numbers = labels.flatMap((cell) => roughNumber(cell) ?? []);
  if (numbers.length > 1 && numbers.every((number) => number % ROUND_STRIKE === 0)) return false;
  return mostly(labels, (cell) => {
    const number = roughNumber(cell);
    if (number === undefined) return readDate(cell) ?? readMonth(timeLabel(cell));
    return number >= FIRST_SERIAL && (number < LAST_SERIAL || (readDate(cell) ?? readMonth(cell)));
  });
}

export function canBeTimes({ cells }: Line): boolean {
  const isTime = (cell: Cell): boolean => timeLabel(cell) !== undefined && (roughNumber(cell) ?? 0) < FIRST_SERIAL;
  return holdsDates(cells) || mostly(cells.filter(isFilled), isTime);
}

export function canBeStrikes({ cells }: Line): boolean {
  const labels = cells.filter(isFilled);
  return !holdsDates(cells) && labels.length > 0 && labels.filter(readStrikeLabel).length > 0.7 * labels.length;
}

/** Whether a heading says that its line holds something else than expiries or strikes. */
export function namesTerm(name: string): boolean {
  return termOf(name) !== undefined || readHeader(name)?.meaning === "spot";
}

/** Times span a far wider ratio than strikes do. */
function timeLikeness({ cells }: Line): number {
  const labels = cells.flatMap((cell) => (isFilled(cell) ? (readStrikeLabel(cell) ?? []) : []));
  const sizes = labels.map(({ value }) => value).filter((value) => value > 0);
  const span = Math.log(sizes.reduce((a, b) => Math.max(a, b), 0) / sizes.reduce((a, b) => Math.min(a, b), Infinity));
  // "30D" is more often days than a delta.
  return span + (labels.some(({ kind }) => kind === "delta") ? 1.5 : 0);
}

const CLEAR_LEAD = 0.8;

/**
 * Where both sides are bare numbers: whether the expiries run across the top. Undefined where that is in doubt.
 * A corner such as "Strike \ Days" names the left side and then the top; one word more often names the left.
 */
export function timesRunAcross(top: Line, left: Line, banner: string): boolean | undefined {
  const vote = (text: string): number => Number(namesTimes(text)) - Number(namesStrikes(text));
  const halves = left.name.split(/\\|\||\bvs\b|\/(?![sf]0?\b)/i);
  const corner = halves.length === 2 ? vote(halves[1]) - vote(halves[0]) : -vote(left.name);
  const lead = timeLikeness(top) - timeLikeness(left) + 1.2 * corner + 3 * vote(banner);
  return Math.abs(lead) > CLEAR_LEAD ? lead > 0 : undefined;
}
