import type { OptionType } from "../../instruments/payoff";
import type { Cell, Grid } from "../cells/cells";
import { findDate, readDate } from "../cells/dates";
import { readNumberText, roughNumber } from "../cells/number-text";
import { readMonth } from "../cells/read-month";
import { isFilled, textOf } from "../cells/rows";
import { fold } from "../cells/words";
import { CAPTION_WORDS, typeOfWord } from "./chain-vocabulary";

export interface CaptionDate {
  /** From 0. */
  readonly row: number;
  readonly cell: Cell;
  /** What the words around it, or its time of day, say it is. */
  readonly kind: "expiry" | "quoteDate" | "unlabelled";
  /** Its label says that it is the day of the quotes, and not merely of the file. */
  readonly isValuation?: boolean;
  /** The days to expiry that follow it. */
  readonly days: number | undefined;
}

export interface CaptionSpot {
  readonly row: number;
  /** More than one where the decimal mark is in doubt. */
  readonly values: readonly number[];
  readonly isLabelled: boolean;
}

/** What a title, group or footer row says. */
export interface Caption {
  readonly dates: CaptionDate[];
  readonly spots: CaptionSpot[];
  /** Set by a row that names calls or puts, but not both. */
  readonly type: OptionType | undefined;
}

/** Serials from 1982 to 2064. */
const [FIRST_SERIAL, LAST_SERIAL] = [30_000, 60_000];
const MOST_CELLS = 40;
const LONGEST_CAPTION = 300;
const LABELLED_NUMBER =
  /^([^\d]{1,40}?)(?:[:=] ?|[:=] ?[a-z]+ (?=[\d,.]+[.,]\d\d\b)| )\p{Sc}?(\d[\d.,']*\d|\d)(?![\d/:%-])/u;

export function readCaption(grid: Grid, row: number): Caption {
  const filled = grid[row].flatMap((cell, column) => (isFilled(cell) ? [{ cell, column }] : [])).slice(0, MOST_CELLS);
  const texts = filled.map(({ cell }) => fold(textOf(cell).slice(0, LONGEST_CAPTION)).replaceAll("_", " "));
  const dates: CaptionDate[] = [];
  const months: CaptionDate[] = [];
  const spots: CaptionSpot[] = [];
  filled.forEach(({ cell, column }, i) => {
    const over = grid[row - 1]?.[column];
    const label = isLabel(filled[i - 1]?.cell)
      ? texts[i - 1]
      : filled.length > 1 && isLabel(over)
        ? fold(textOf(over))
        : "";
    // A contract month heads its quotes, as in "June 2024 prices - 15/03/24".
    const [, month, rest] = /^([a-z]{3,10} 20\d\d)\b(?![-/.]\d)(.*)/.exec(texts[i]) ?? [];
    const isMonth = readMonth(month) !== undefined;
    if (isMonth) months.push({ row, cell: month, kind: "expiry", days: undefined });
    for (const clause of clausesOf(isMonth ? rest : texts[i])) {
      const date = dateAt(cell, label, [clause, ...texts.slice(i + 1)]);
      if (date) dates.push({ row, ...date });
    }
    const spot = spotAt(cell, texts[i], label, i === 1);
    if (spot) spots.push({ row, ...spot });
  });
  if (dates.every(({ kind }) => kind === "quoteDate")) dates.push(...months);
  const types = new Set(
    texts.flatMap((text) => text.match(/[a-z]{3,}/g) ?? []).flatMap((word) => typeOfWord(word) ?? []),
  );
  return { dates, spots, type: types.size === 1 ? [...types][0] : undefined };
}

function isLabel(cell: Cell | undefined): boolean {
  return typeof cell === "string" && /\p{L}/u.test(cell) && !findDate(cell);
}

/** `texts` are those of this cell and the ones after it. */
function dateAt(cell: Cell, label: string, texts: readonly string[]): Omit<CaptionDate, "row"> | undefined {
  const number = roughNumber(cell);
  let found = { before: "", after: "" };
  let source = cell;
  if (number !== undefined) {
    const isSerial = number >= FIRST_SERIAL && number < LAST_SERIAL;
    if (!isSerial && !(number > 19e6 && number < 21e6 && readDate(cell))) return undefined;
  } else {
    // Excel splits "June 11, 2022" at its comma.
    source = findDate(texts[0]) || !/^\d{4}\b/.test(texts[1] ?? "") ? texts[0] : `${texts[0]}, ${texts[1]}`;
    const date = findDate(source);
    if (!date) return undefined;
    found = date;
  }
  const words =
    /[a-z]{2}/.test(found.before) && !/^[a-z]{2,9}[,. ]+$/.test(found.before)
      ? found.before
      : `${label} ${found.before}`;
  const rest = `${found.after} ${texts[1] ?? ""}`;
  const count = CAPTION_WORDS.dayCount.exec(rest);
  const days = count ? Number(count[1] ?? count[2]) : undefined;
  // The last words before a date say most, as in "Expiries as of".
  const nearest = words.trim().split(" ").slice(-2).join(" ");
  if (CAPTION_WORDS.neither.test(nearest)) return undefined;
  const saysExpiry = CAPTION_WORDS.expiry.test(words) && !/\bas o[fn]\b/.test(nearest);
  if (saysExpiry || days !== undefined || CAPTION_WORDS.expiry.test(found.after.slice(0, 12)))
    return { cell: source, kind: "expiry", days };
  const isValuation = CAPTION_WORDS.valuation.test(nearest);
  if (isValuation || CAPTION_WORDS.quoteDate.test(nearest))
    return { cell: source, kind: "quoteDate", days, isValuation };
  if (
    number !== undefined &&
    CAPTION_WORDS.spot.test(label.split(" ").at(-1) ?? "") &&
    texts.length === 1 &&
    label.split(" ").length < 3
  )
    return undefined;
  return { cell: source, kind: /^\D{0,8}\d\d?:(?!00(:00)?\s*$)\d\d/.test(rest) ? "quoteDate" : "unlabelled", days };
}

/** A number after a word such as "Last", or the first number after a row's title. */
function spotAt(cell: Cell, text: string, label: string, isSecond: boolean): Omit<CaptionSpot, "row"> | undefined {
  const inline = roughNumber(cell) === undefined ? LABELLED_NUMBER.exec(findDate(text)?.before ?? text) : undefined;
  const words = inline?.[1] ?? label;
  const readings = typeof cell === "number" ? { point: cell } : readNumberText(inline?.[2] ?? text);
  if (!readings || words === "" || CAPTION_WORDS.neither.test(words) || /\b(bid|ask|dat[aeu]\w*)\b/.test(words))
    return undefined;
  // "Index 500" is a name; "Index: 500" and "Index 512.25" are values.
  if (inline && !/[:=]|\d[.,]\d/.test(inline[0])) return undefined;
  const isLabelled = CAPTION_WORDS.spot.test(words);
  if (!isLabelled && (inline || !isSecond)) return undefined;
  return { values: Object.values(readings).filter((value) => value !== undefined), isLabelled };
}

function clausesOf(title: string): string[] {
  const pieces = title.split(CAPTION_WORDS.clause);
  return pieces.flatMap((piece, i) => (i % 2 === 0 ? piece + (pieces[i + 1] ?? "") : []));
}
