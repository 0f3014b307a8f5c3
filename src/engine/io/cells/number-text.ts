import type { Cell } from "./cells";

export type DecimalMark = "point" | "comma";

/** What a text means under each decimal mark. Both are set for "1,250", and are equal for "1250". */
export type NumberReadings = Readonly<Partial<Record<DecimalMark, number>>>;

const LONGEST_NUMBER = 60;
const CURRENCY =
  "(?:[a-z]{0,2}\\p{Sc}|usd|eur|gbp|gbx|chf|jpy|cad|aud|hkd|inr|sek|nok|dkk|pln|btc|eth|rs\\.?|kr\\.?|zł)";
/** Currency on either side, and the quoting that keeps a spreadsheet from typing a number. */
const DRESSED = new RegExp(`^(?:'|="|")?([-+(]?)\\s?${CURRENCY}?\\s?([-+]?)(.*?\\d\\.?)\\s?${CURRENCY}?\\)?"?$`, "iu");
/** Up to this many digits make an exact double, so one division rounds them correctly. */
const EXACT_DIGITS = 15;
const [ZERO, DOT] = ["0", "."].map((character) => character.charCodeAt(0));
const SPACED_GROUPS = /^\d{1,3}(?:[\s'’]\d{3})+(?:[.,]\d*)?$/;
/** Groups are of three digits, or of two in India. */
const POINT_STYLE = /^(?:\d*|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.\d*)?(?:e[-+]?\d+)?$/i;
const COMMA_STYLE = /^(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?(?:e[-+]?\d+)?$/i;
const NO_VALUE = /^(?:[-–—.\s]*|#.*|n\.?\/?[ad]\.?|nan|nat|null|none|nil|unch|<empty>|k\.?a\.?)$/i;

/** Undefined where the text is no number. */
export function readNumberText(text: string): NumberReadings | undefined {
  const trimmed = text.trim();
  if (trimmed.length > LONGEST_NUMBER || trimmed === "") return undefined;
  const plain = readPlain(trimmed);
  if (plain) return plain;
  const match = DRESSED.exec(
    trimmed
      .normalize("NFKC")
      .replace(/[\u2010-\u2015\u2212]/g, "-")
      .replace(/[\u200b-\u200f\ufeff]/g, ""),
  );
  if (!match) return undefined;
  const sign = /[-(]/.test(match[1] + match[2]) ? -1 : 1;
  const digits = SPACED_GROUPS.test(match[3]) ? match[3].replace(/[\s'’]/g, "") : match[3];
  const finite = (value: number): number | undefined => (Number.isFinite(value) ? sign * value : undefined);
  const point = POINT_STYLE.test(digits) ? finite(Number(digits.replaceAll(",", ""))) : undefined;
  const comma = COMMA_STYLE.test(digits) ? finite(Number(digits.replaceAll(".", "").replace(",", "."))) : undefined;
  return (point ?? comma) === undefined ? undefined : { point, comma };
}

/** Nearly every cell is digits with at most a dot, which this reads several times faster than a pattern does. */
function readPlain(text: string): NumberReadings | undefined {
  if (text.length > EXACT_DIGITS) return undefined;
  let digits = 0;
  let scale = 1;
  let dot = -1;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === DOT && dot < 0 && i > 0) dot = i;
    else if (code < ZERO || code > ZERO + 9) return undefined;
    else {
      digits = 10 * digits + (code - ZERO);
      if (dot >= 0) scale *= 10;
    }
  }
  const mayBeWhole = dot < 0 || (scale === 1000 && dot <= 3 && text[0] !== "0");
  return { point: digits / scale, comma: mayBeWhole ? digits : undefined };
}

/** A cell's number, good enough to recognise a column by. Values come from `readNumberColumns`. */
export function roughNumber(cell: Cell | undefined): number | undefined {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : undefined;
  const readings = readNumberText(cell);
  return readings?.point ?? readings?.comma;
}

export function isNumeric(cell: Cell | undefined): boolean {
  return roughNumber(cell) !== undefined;
}

/** A blank, an error cell, or what vendors write for no value. */
export function isMissing(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && NO_VALUE.test(cell.trim()));
}
