// Callers in plain JavaScript have no compiler, so nothing here trusts a declared type.
import { type Cell, type Grid, numberOption, type OptionReaders, type OptionsOf, readOptions } from "../services/cells";
import { check } from "../services/errors";

export const ANY_NUMBER = numberOption(Number.isFinite, "give a finite number");

export function modelText(model: unknown): string {
  check(typeof model === "string", "model", model, 'give model text, such as "BS(sigma=0.2)"');
  return model;
}

function toCell(name: string, value: unknown): Cell {
  if (value === undefined || value === null) return null;
  // Which day a Date stands for depends on a time zone that it does not carry.
  check(!(value instanceof Date), name, "a Date", 'give the day as text, such as "2025-06-20"');
  const isPlain = typeof value === "number" || typeof value === "string" || typeof value === "boolean";
  check(isPlain, name, typeof value, "give a number or text");
  return value;
}

/** Reads an object as the formulas read their options, so that a misspelt key is refused and not ignored. */
export function readFields<Readers extends OptionReaders, Key extends keyof Readers & string = never>(
  name: string,
  given: unknown,
  readers: Readers,
  required: readonly Key[] = [],
): OptionsOf<Readers> & { [Name in Key]: ReturnType<Readers[Name]> } {
  const isObject = typeof given === "object" && given !== null && !Array.isArray(given);
  check(isObject, name, given, `give an object with keys from ${Object.keys(readers).join(", ")}`);
  const rows = Object.entries(given).map(([key, value]) => [key, toCell(key, value)]);
  const fields = readOptions(rows, readers);
  for (const key of required) check(key in fields, key, undefined, `${name} must have ${required.join(", ")}`);
  return fields as OptionsOf<Readers> & { [Name in Key]: ReturnType<Readers[Name]> };
}

/** Text becomes one cell, which the readers split into lines and columns. */
export function readTable(name: string, table: unknown): Grid {
  if (typeof table === "string") return [[table.replace(/^\uFEFF/, "")]];
  const isRows = Array.isArray(table) && table.every((row) => Array.isArray(row));
  check(isRows, name, typeof table, "give the text of a CSV file, or an array of rows that are arrays of cells");
  const cellOf = (value: unknown): Cell =>
    typeof value === "number" && !Number.isFinite(value) ? null : toCell(name, value);
  return table.map((row: unknown[]) => Array.from(row, cellOf));
}
