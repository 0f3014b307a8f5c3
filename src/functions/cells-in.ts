import type { Cell, Grid } from "../engine/services/cells";
import type { ChainRequest } from "../engine/services/chains";
import { check } from "../engine/services/errors";
import { errorText, isCellError } from "./cell-errors";

/** An argument as Excel passes it: a matrix, or null where it was left out. */
export type Argument = unknown[][] | null | undefined;

/** A data-type cell gives its plain value, and an error cell its text. */
export function toCell(value: unknown): Cell {
  if (value === undefined || value === null) return null;
  if (typeof value !== "object") return value as Cell;
  if (isCellError(value)) return errorText(value);
  return "basicValue" in value ? toCell(value.basicValue) : "#VALUE!";
}

export function toGrid(argument: Argument): Grid {
  if (!argument) return [];
  // Chains are large, so only the rows that need it are copied.
  const isPlain = (value: unknown): boolean => value === null || (typeof value !== "object" && value !== undefined);
  return argument.map((row) => (row.every(isPlain) ? (row as Cell[]) : row.map(toCell)));
}

/** For a range of which every cell counts. An error in it becomes the formula's result. */
export function toGridOfNumbers(argument: Argument): Grid {
  for (const row of argument ?? []) for (const value of row) if (isCellError(value)) throw value;
  return toGrid(argument);
}

/** An argument that must be one cell. An error in it becomes the formula's result. */
export function toSingleCell(name: string, argument: Argument): Cell {
  if (!argument) return null;
  const size = `${argument.length} by ${argument[0].length} range`;
  check(argument.length === 1 && argument[0].length === 1, name, size, "give one cell");
  const [[value]] = argument;
  if (isCellError(value)) throw value;
  return toCell(value);
}

export function chainRequest(chain: Argument, valuationDate: Argument, options: Argument): ChainRequest {
  return {
    chain: toGrid(chain),
    valuationDate: toSingleCell("valuationDate", valuationDate),
    options: toGrid(options),
  };
}
