import { check, InputError, quote } from "../../core/errors";
import { twoWayError } from "../cells/two-way-numbers";
import { readTypedNumber } from "../cells/typed-number";
import { LONGEST_TEXT, modelTextIn } from "../markets/split-market-text";

/** A value as it was given, with its name unless it was given by position. */
export interface Entry {
  readonly name?: string;
  readonly value: number | readonly number[];
}

export interface TypedEntry extends Entry {
  /** The text of this value and the one before, where the two could be one number with a decimal comma. */
  readonly withPrevious?: string;
}

const DECIMAL_COMMA = /^[-+−]?\d+,\d+(e[-+]?\d+)?\s*%?$/i;

/** Splits at a separator outside square brackets. */
function splitOutsideLists(text: string, separator: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    if (character === "[") depth++;
    if (character === "]") depth--;
    if (character === separator && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts;
}

/** A number, or a list in square brackets. Where semicolons separate the values, commas are decimal marks. */
export function readValue(name: string, text: string, usesSemicolons = text.includes(";")): Entry["value"] {
  const readOne = (one: string): number => {
    const value = readTypedNumber(one, usesSemicolons);
    check(value !== undefined, name, text.trim(), "must be a number");
    return value;
  };
  const trimmed = text.trim();
  if (!trimmed.startsWith("[") || !trimmed.endsWith("]")) return readOne(trimmed);
  const inside = trimmed.slice(1, -1);
  const hasDecimalCommas = inside.includes(";") || (usesSemicolons && !/,\s|\./.test(inside));
  return inside.split(hasDecimalCommas ? ";" : ",").map(readOne);
}

/** In "sigma=0,2" and in a lone "0,2" the comma can only be meant as a decimal mark. */
function joinDecimalCommas(parts: readonly string[]): string[] {
  if (parts.length === 2 && /^\s*\d+,\d+%?\s*$/.test(parts.join(","))) return [parts.join(".")];
  const joined: string[] = [];
  for (const part of parts) {
    const continuesNumber = /^\d+(e[-+]?\d+)?\s*%?\s*$/i.test(part) && /=\s*[-+−]?\d+$/.test(joined.at(-1) ?? "");
    if (continuesNumber) joined[joined.length - 1] += `.${part}`;
    else joined.push(part);
  }
  return joined;
}

/** "lambda=1,250" may be over a thousand, unless another value shows that commas are decimal marks. */
function checkNamedThousands(body: string): void {
  const named = [...body.matchAll(/([^\s,=]{1,30})\s{0,9}=\s{0,9}([-+−]?\d+,\d+)/g)];
  const isDoubtful = (text: string): boolean => readTypedNumber(text) === undefined;
  if (named.length > 0 && named.every(([, , text]) => isDoubtful(text))) throw twoWayError(named[0][1], named[0][2]);
}

function readEntry(part: string, position: number, usesSemicolons: boolean): Entry {
  const equals = part.search(/[=:]/);
  if (equals < 0) return { value: readValue(`value ${position + 1}`, part, usesSemicolons) };
  const name = part.slice(0, equals).trim();
  return { name, value: readValue(name, part.slice(equals + 1), usesSemicolons) };
}

/** Takes `NAME(values)` apart, without knowing any model. A bare name has no values. */
export function splitModelText(typed: string): { name: string; entries: TypedEntry[] } {
  check(typed.length <= LONGEST_TEXT, "model", typed, `is longer than ${LONGEST_TEXT} characters`);
  const text = modelTextIn(typed)
    .normalize("NFKC")
    .trim()
    .replaceAll("{", "[")
    .replaceAll("}", "]")
    .replace(/^["“'](.*)["”']$/s, "$1");
  const open = text.indexOf("(");
  if (open < 0) return { name: text, entries: [] };
  if (!text.endsWith(")")) throw new InputError(`${quote("model", typed)}: must end with ")", as in BS(sigma=0.2).`);

  const body = text.slice(open + 1, -1);
  const usesSemicolons = body.includes(";");
  const bySemicolon = splitOutsideLists(body, ";");
  const parts = bySemicolon.length > 1 ? bySemicolon : joinDecimalCommas(splitOutsideLists(body, ","));
  if (parts.at(-1)?.trim() === "") parts.pop();
  if (!usesSemicolons) checkNamedThousands(body);
  const entries = parts.map((part, i): TypedEntry => {
    const entry = readEntry(part, i, usesSemicolons);
    const pair = i > 0 && bySemicolon.length === 1 ? `${parts[i - 1]},${part}`.trim() : "";
    return DECIMAL_COMMA.test(pair) ? { ...entry, withPrevious: pair } : entry;
  });
  return { name: text.slice(0, open), entries };
}
