// Two underlyings on one sheet, where no column names them. Mixed, one would be given the other's forward.
import { groupBy } from "../../core/group-by";
import type { Cell, Grid } from "../cells/cells";
import { roughNumber } from "../cells/number-text";
import { textOf } from "../cells/rows";
import { readHeader, typeOfWord } from "./chain-vocabulary";
import type { RawQuote } from "./scan-rows";

const TICKER = "[$^.]?([A-Z][A-Z\\d]{1,7})";
const CAPTIONS = [
  `^${TICKER}(?: [A-Z][a-z]+| INDEX)? (?:[Oo]ptions?|OPTIONS?|[Cc]alls|[Pp]uts|[Cc]hain)\\b`,
  `^(?:[Oo]ptions?(?: [Cc]hain)? (?:on|for)|[Uu]nderlying|[Ss]ymbol|[Tt]icker):? ${TICKER}\\b`,
].map((source) => new RegExp(source));
const NO_TICKER = /^(AM|PM|EOM|ITM|OTM|ATM|WEEKLY|MONTHLY|LEAPS|JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)\d*$/;
const STEM = /^\W?([A-Za-z]{2,3})/;

function tickerIn(cells: readonly Cell[]): string | undefined {
  if (cells.length === 0) return undefined;
  const text = cells.map(textOf).filter(Boolean).join(" ");
  const ticker = CAPTIONS.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  return ticker && !typeOfWord(ticker) && !NO_TICKER.test(ticker) ? ticker : undefined;
}

/** The ticker in the last caption above each quote. */
function byCaptions(raws: readonly RawQuote[], captions: Grid): (string | undefined)[] {
  let ticker: string | undefined;
  const tickers = captions.map((cells) => (ticker = tickerIn(cells) ?? ticker));
  return raws.map(({ row }) => tickers[row]);
}

/** Whether some group's strikes all lie below those of another. */
function liesApart(raws: readonly RawQuote[], names: readonly (string | undefined)[]): boolean {
  const ranges = [...groupBy([...raws.keys()], (i) => names[i]).values()].map((rows) => {
    const strikes = rows.map((i) => roughNumber(raws[i].strike) ?? 0).filter(Boolean);
    return [strikes.reduce((a, b) => Math.min(a, b), Infinity), strikes.reduce((a, b) => Math.max(a, b), 0)];
  });
  return ranges.some(
    ([, highest]) => highest > 0 && ranges.some(([lowest]) => lowest < Infinity && lowest > 1.2 * highest),
  );
}

/** Names the underlying of each quote by the captions, or by the first letters of its code, where those show several. */
export function nameUnderlyings(raws: RawQuote[], captions: Grid, header: readonly string[]): RawQuote[] {
  if (raws.some(({ symbol, layout }) => symbol || (layout.underlying ?? layout.root) !== undefined)) return raws;
  const named = (names: readonly (string | undefined)[]): RawQuote[] =>
    raws.map((raw, i) => ({ ...raw, section: names[i] ?? "UNNAMED" }));
  const tickers = byCaptions(raws, captions);
  if (new Set(tickers.filter(Boolean)).size > 1 && tickers[0]) return named(tickers);

  const column = header.findIndex((text) => readHeader(text)?.meaning === "symbol");
  const stems = raws.map(({ cells }) => STEM.exec(textOf(cells[column]))?.[1].toUpperCase());
  if (stems.every((stem) => stem && !typeOfWord(stem)) && liesApart(raws, stems)) return named(stems);
  return tickers.at(-1) && liesApart(raws, tickers) ? named(tickers) : raws;
}
