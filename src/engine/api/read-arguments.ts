// Callers in plain JavaScript have no compiler, so nothing here trusts a declared type.
import {
  type Cell,
  checkTypedPrices,
  type Grid,
  numberOption,
  type OptionReaders,
  type OptionsOf,
  readOptions,
} from "../services/cells";
import type { ChainRequest } from "../services/chains";
import { check } from "../services/errors";
import { pricesIn } from "../services/prices";
import { type Model, parseModel } from "../services/models";

export const ANY_NUMBER = numberOption(Number.isFinite, "give a finite number");

export const ANY_CELL = (cell: Cell): Cell => cell;

export function numberIn(name: string, value: unknown): number {
  check(typeof value === "number" && Number.isFinite(value), name, value, "give a finite number");
  return value;
}

export function textIn(name: string, value: unknown): string {
  check(typeof value === "string", name, value, "give text");
  return value;
}

export function modelText(model: unknown): string {
  check(typeof model === "string", "model", model, 'give model text, such as "BS(sigma=0.2)"');
  return model;
}

export const modelIn = (model: unknown): Model => parseModel(modelText(model));

export function toCell(name: string, value: unknown): Cell {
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
  checkTypedPrices(rows.flatMap(([key, cell]) => pricesIn(String(key), cell)));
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

/** Takes the keys whose values are tables out of an object, since `readFields` reads single values only. */
export function withoutTables<Key extends string>(
  given: unknown,
  ...keys: Key[]
): [rest: unknown, tables: Record<Key, Grid>] {
  const isObject = typeof given === "object" && given !== null && !Array.isArray(given);
  const rest: Record<string, unknown> = isObject ? { ...given } : {};
  const tables = keys.map((key) => {
    const table = rest[key];
    delete rest[key];
    if (table === undefined) return [key, []];
    return [key, Array.isArray(table) ? readTable(key, table) : [[toCell(key, table)]]];
  });
  return [isObject ? rest : given, Object.fromEntries(tables) as Record<Key, Grid>];
}

export function readNumbers(name: string, values: ArrayLike<number>, most: number): number[] {
  check(Array.isArray(values) || ArrayBuffer.isView(values), name, typeof values, "give an array of numbers");
  check(values.length <= most, name, `${values.length} values`, `give at most ${most}`);
  return Array.from(values, (value, i) => {
    check(Number.isFinite(value), `${name}[${i}]`, value, "give a finite number, or leave it out");
    return value;
  });
}

/** A chain with its options, as the formulas send them. The service checks the keys. */
export function chainRequest(chain: unknown, options: unknown): ChainRequest {
  const isObject = typeof options === "object" && options !== null && !Array.isArray(options);
  check(isObject, "options", options, 'give an object, such as { valuationDate: "2025-06-20" }');
  const { valuationDate, ...others } = options as Record<string, unknown>;
  return {
    chain: readTable("chain", chain),
    valuationDate: toCell("valuationDate", valuationDate),
    options: Object.entries(others).map(([key, value]) => [key, toCell(key, value)]),
  };
}
