import { toSerial } from "../../core/calendar";
import { rememberLast } from "../../core/remember-last";
import type { OptionType } from "../../instruments/payoff";
import type { Cell } from "../cells/cells";
import { findDate } from "../cells/dates";
import { typeOfWord } from "./chain-vocabulary";

export interface OptionSymbol {
  readonly root: string;
  /** A serial, or text where only the whole column can tell whether the day or the month comes first. */
  readonly expiry: number | string;
  readonly type: OptionType;
  /** Text where its decimal mark is not fixed by the symbol's format. */
  readonly strike: number | string;
}

type Parts = readonly [root: string, expiry: number | string | undefined, letter: string, strike: number | string];

const LONGEST_SYMBOL = 80;

const compactDate = rememberLast((digits: string): number | undefined => {
  const value = Number(digits);
  return toSerial(2000 + (Math.floor(value / 1e4) % 100), Math.floor(value / 100) % 100, value % 100);
});

/** One string for a run of equal roots, which later steps then compare and hash at once. */
const sharedRoot = rememberLast((root: string) => root);

const FORMATS: readonly (readonly [RegExp, (match: string[]) => Parts])[] = [
  // OCC, SPXW240621C05000000, and the brokers' short form, .SPY240621C500.5
  [
    /^(?:O:|[.\-+^$])?([A-Z][A-Z\d.]{0,6}?)(?: *|_+(?=\w{15}$))(\d{6})([CP])(\d+(?:\.\d+)?)$/,
    ([, root, date, letter, strike]) => [
      root,
      compactDate(date),
      letter,
      Number(strike) / (strike.length === 8 && !strike.includes(".") ? 1000 : 1),
    ],
  ],
  // TD Ameritrade, SPY_062124C500: the month comes first
  [
    /^([A-Z]+)_(\d{4})(\d\d)([CP])(\d{1,5}(?:\.\d+)?)$/,
    ([, root, monthAndDay, year, letter, strike]) => [root, compactDate(year + monthAndDay), letter, Number(strike)],
  ],
  // Cboe before 2019, (SPXW1128A1075-E): year, day, and A to L for a call's month or M to X for a put's
  [
    /(?:^|\()([A-Z]+\d??)(\d\d)(\d\d)([A-X])(\d+(?:\.\d+)?)(?:-\w+)?\)?$/,
    ([, root, year, day, letter, strike]) => {
      const place = letter.charCodeAt(0) - "A".charCodeAt(0);
      return [
        root,
        toSerial(2000 + Number(year), (place % 12) + 1, Number(day)),
        place < 12 ? "C" : "P",
        Number(strike),
      ];
    },
  ],
  // Bloomberg, SPX US 6/21/24 C5000 Index: the month comes first on every terminal
  [
    /^(\S+) (?:[A-Z]{2} )?(\d\d?)\/(\d\d?)\/(\d\d) ([CP]) ?([\d.,]+)(?: [A-Z]+)?$/,
    ([, root, month, day, year, letter, strike]) => [
      root,
      toSerial(2000 + Number(year), Number(month), Number(day)),
      letter,
      strike,
    ],
  ],
  // Deribit and other coin exchanges, BTC-28JUN24-60000-C or BTC-USD-240628-60000-C
  [
    /^([A-Z_]+)(?:-USD[A-Z]?)?-(\d{6}|\d\d?[A-Z]{3}\d\d)-(\d+(?:[.D]\d+)?)-([CP])(?:-USD[A-Z]?)?$/,
    ([, root, date, strike, letter]) => [
      root,
      compactDate(date) ?? findDate(date)?.readings.dmy,
      letter,
      Number(strike.replace("D", ".")),
    ],
  ],
  // Barchart, $SPX|20240621|5000.00WC
  [
    /^\$?([A-Z.]+)\|(\d{8})\|([\d.,]+)(W?)([CP])$/,
    ([, root, date, strike, weekly, letter]) => [root + weekly, compactDate(date), letter, strike],
  ],
];

/** The contract that a symbol or a description names, or undefined for any other cell. */
export function readOptionSymbol(cell: Cell | undefined): OptionSymbol | undefined {
  if (typeof cell !== "string" || cell.length < 9 || cell.length > LONGEST_SYMBOL) return undefined;
  const text = cell.trim().toUpperCase();
  for (const [pattern, read] of FORMATS) {
    const match = pattern.exec(text);
    const symbol = match && toSymbol(read(match));
    if (symbol) return symbol;
  }
  return readDescription(text);
}

function toSymbol([root, expiry, letter, strike]: Parts): OptionSymbol | undefined {
  const type = typeOfWord(letter);
  return expiry === undefined || type === undefined ? undefined : { root: sharedRoot(root), expiry, type, strike };
}

/** A root, then a date, a strike and a type in any order, as in "SPY Jun21'24 500 CALL". */
function readDescription(text: string): OptionSymbol | undefined {
  const date = /\b(?:[CP]|CALL|PUT|CE|PE)\b|\b[CP]\d|\d[CP]\b/.test(text) ? findDate(text) : undefined;
  if (!date || !/[a-z]/.test(date.before)) return undefined;
  const [root, ...rest] = `${date.before} ${date.after}`.trim().split(/[\s_]+/);
  const pieces = rest.flatMap((piece) => piece.replace(/^[cp](?=\d)|\d(?=[cp]$)/g, "$& ").split(" "));
  const strikes = pieces.filter((piece) => /^\$?\d[\d.,]*$/.test(piece));
  const types = pieces.filter(typeOfWord);
  if (strikes.length !== 1 || types.length !== 1) return undefined;
  // A trading class in brackets, as in "SPX (SPXW)", is the root.
  const tradingClass = /^\(([a-z]\w*)\)$/.exec(rest[0])?.[1];
  return toSymbol([(tradingClass ?? root).toUpperCase(), text, types[0], strikes[0]]);
}
