import { type Cell, checkOneWay, readTypedNumber } from "../engine/services/cells";
import { InputError, quote } from "../engine/services/errors";
import type { Argument } from "./cells-in";

const LEFT_OUT = [[null]];
export const REQUIRED = Symbol("required");

export type Filled = Exclude<Cell, null>;

/** One argument of a function that gives one value per input. */
export interface Input<Value> {
  readonly name: string;
  readonly cells: readonly (readonly unknown[])[];
  readonly read: (cell: Filled, name: string) => Value;
  /** What a blank cell means. Where the argument is required, a blank gives an empty result. */
  readonly ifBlank: Value | typeof REQUIRED;
}

export function required<Value>(name: string, argument: Argument, read: Input<Value>["read"]): Input<Value> {
  return { name, cells: argument ?? LEFT_OUT, read, ifBlank: REQUIRED };
}

export function optional<Value, Blank>(
  name: string,
  argument: Argument,
  read: Input<Value>["read"],
  ifBlank: Blank,
): Input<Value | Blank> {
  return { name, cells: argument ?? LEFT_OUT, read, ifBlank };
}

export function asNumber(cell: Filled, name: string): number {
  const value = typeof cell === "string" ? readTypedNumber(cell) : cell;
  if (typeof value !== "number" || !Number.isFinite(value))
    throw new InputError(`${quote(name, cell)}: must be a number.`);
  return value;
}

/** For a number that may run into thousands, with nothing beside it to show whether "1.000" does. */
export function asOneWayNumber(cell: Filled, name: string): number {
  checkOneWay(name, cell);
  return asNumber(cell, name);
}

export const rowsOf = (input: Input<unknown>): number => input.cells.length;
export const columnsOf = (input: Input<unknown>): number => input.cells[0].length;
