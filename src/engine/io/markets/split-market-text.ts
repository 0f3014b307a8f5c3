import { check, quote, InputError } from "../../core/errors";

/** A cell holds no more. */
export const LONGEST_TEXT = 32_767;

/** In the order of MARKET's arguments, which is the order of values without names. Each with its other names. */
const FIELDS = {
  model: [],
  date: ["valuationdate", "asof", "today"],
  spot: ["s", "s0"],
  rate: ["rates", "r"],
  dividend: ["dividends", "yield", "yields", "dividendyield", "q"],
  cashDividends: ["cashdividend", "cash"],
  exercise: [],
  RMSE: [],
  MAPE: [],
  volRMSE: [],
  insideSpread: [],
  warning: ["warnings"],
} satisfies Record<string, string[]>;

export type MarketField = keyof typeof FIELDS;
export type MarketFields = Partial<Record<MarketField, string>>;

const NAMES = Object.keys(FIELDS) as MarketField[];
const OPENING = /^\s*["“']?\s*market\s*[(（]/i;
const EXAMPLE = "MARKET(date=2025-01-02, spot=100, rate=0.04, model=BS(sigma=0.2))";

export function isMarketText(text: string): boolean {
  return OPENING.test(text);
}

/** Splits at a separator outside brackets and quotes. */
function splitOutside(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(/"[^"]*"|[()[\]{},;]/g)) {
    if ("([{".includes(mark)) depth++;
    else if (")]}".includes(mark)) depth--;
    else if (mark === separator && depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)];
}

/** In "spot=3900,5" the comma is part of the number. */
function joinNumbers(parts: readonly string[]): string[] {
  const joined: string[] = [];
  for (const part of parts) {
    const continuesNumber = /^\d[\d.]*\s*%?\s*$/.test(part) && /=\s*[-+−]?[\d,]+$/.test(joined.at(-1) ?? "");
    if (continuesNumber) joined[joined.length - 1] += `,${part}`;
    else joined.push(part);
  }
  return joined;
}

function fieldNamed(typed: string, value: string): MarketField {
  const plain = typed.toLowerCase().replace(/[\s_-]/g, "");
  const name = NAMES.find((one) => one.toLowerCase() === plain || (FIELDS[one] as string[]).includes(plain));
  if (name) return name;
  throw new InputError(`${quote(typed.trim(), value)}: does not belong in a market, which takes ${NAMES.join(", ")}.`);
}

/** Takes `MARKET(…)` apart into the text of each field. */
export function splitMarketText(typed: string): { fields: MarketFields; hasDecimalCommas: boolean } {
  check(typed.length <= LONGEST_TEXT, "market", typed, `is longer than ${LONGEST_TEXT} characters`);
  check(isMarketText(typed), "market", typed, `must be the result of SURFACE, MARKET or MOVE, as in ${EXAMPLE}`);
  const text = typed
    .normalize("NFKC")
    .trim()
    .replace(/^["“'](.*)["”']$/s, "$1")
    .trim();
  check(text.endsWith(")"), "market", typed, `must end with ")", as in ${EXAMPLE}`);
  const body = text.slice(text.indexOf("(") + 1, -1);
  const bySemicolon = splitOutside(body, ";");
  const hasDecimalCommas = bySemicolon.length > 1;
  const parts = hasDecimalCommas ? bySemicolon : joinNumbers(splitOutside(body, ","));
  if (parts.at(-1)?.trim() === "") parts.pop();

  const fields: MarketFields = {};
  let hasNames = false;
  parts.forEach((part, position) => {
    const [lead = "", key] = /^\s*([a-z][\w -]{0,30})[=:]/i.exec(part) ?? [];
    const value = part.slice(lead.length).trim();
    hasNames ||= key !== undefined;
    check(
      key !== undefined || (!hasNames && position <= 5),
      `value ${position + 1}`,
      value,
      "needs a name, such as spot=100",
    );
    const name = key === undefined ? NAMES[position] : fieldNamed(key, value);
    check(!(name in fields), name, value, "is given twice; keep one");
    if (value !== "") fields[name] = /^".*"$/s.test(value) ? value.slice(1, -1).replaceAll('""', '"') : value;
  });
  return { fields, hasDecimalCommas };
}

/** A market is accepted wherever a model is. Any other text is returned as it is. */
export function modelTextIn(text: string): string {
  if (!isMarketText(text)) return text;
  const { model } = splitMarketText(text).fields;
  check(model !== undefined && !isMarketText(model), "market", text, `needs a model, as in ${EXAMPLE}`);
  return model;
}
