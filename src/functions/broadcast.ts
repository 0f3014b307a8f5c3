import { InputError, quote } from "../engine/errors";
import { type Cell, isBlank } from "../engine/tables/cells";
import { readTypedNumber } from "../engine/tables/typed-number";
import { runInSlices, SLICE_MILLISECONDS } from "../worker/running";
import type { Steps } from "../engine/steps";
import { isCellError, toCellError } from "./cell-errors";
import { type Argument, toCell } from "./cells-in";
import { cleanCell } from "./cells-out";
import { groupedPlaces } from "./evaluation-order";

/** The most cells one formula may return. */
export const MOST_CELLS = 2_000_000;
/** Reading the clock costs as much as a quick cell, so it is read less often while cells are quick. */
const MOST_CELLS_PER_CLOCK_CHECK = 24;
/** Fewer cells fit the engine's cache in any order, and sorting more would hold the thread too long. */
const FEWEST_TO_GROUP = 128;
const MOST_TO_GROUP = 500_000;
const LEFT_OUT = [[null]];
const REQUIRED = Symbol("required");

class Failure {
  constructor(readonly error: CustomFunctions.Error) {}
}

type Filled = Exclude<Cell, null>;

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

const refusal = (message: string): CustomFunctions.Error => toCellError(new InputError(message));

/** The length along one direction: each input has it, or has 1 and is repeated. */
function commonLength(
  inputs: readonly Input<unknown>[],
  unit: string,
  lengthOf: (input: Input<unknown>) => number,
): number {
  let longest = inputs[0];
  for (const input of inputs) {
    if (lengthOf(longest) === 1) longest = input;
    else if (lengthOf(input) !== 1 && lengthOf(input) !== lengthOf(longest)) {
      throw refusal(
        `${longest.name} has ${lengthOf(longest)} ${unit} but ${input.name} has ${lengthOf(input)}. ` +
          "Give ranges of one size, or a column against a row.",
      );
    }
  }
  return lengthOf(longest);
}

const rowsOf = (input: Input<unknown>): number => input.cells.length;
const columnsOf = (input: Input<unknown>): number => input.cells[0].length;
const cellAt = ({ cells }: Input<unknown>, row: number, column: number): unknown => {
  const cellsOfRow = cells[cells.length === 1 ? 0 : row];
  return cellsOfRow[cellsOfRow.length === 1 ? 0 : column];
};

/** An input's value for one cell: REQUIRED for a blank that leaves the result empty, or a Failure. */
function valueOf(input: Input<unknown>, raw: unknown): unknown {
  if (raw === null) return input.ifBlank;
  try {
    if (typeof raw === "number") return input.read(raw, input.name);
    if (typeof raw === "object" && isCellError(raw)) throw raw;
    const cell = toCell(raw);
    return isBlank(cell) ? input.ifBlank : input.read(cell as Filled, input.name);
  } catch (error) {
    return new Failure(toCellError(error));
  }
}

type Compute = (...values: unknown[]) => number | string;

function resultOf(values: readonly unknown[], compute: Compute): unknown {
  let failure: Failure | undefined;
  for (const value of values) {
    if (typeof value === "number") continue;
    if (value === REQUIRED) return "";
    if (value instanceof Failure) failure ??= value;
  }
  if (failure) return failure.error;
  try {
    return cleanCell(compute(...values));
  } catch (error) {
    return toCellError(error);
  }
}

/** Gives the result for one place, reading a cell only where it differs from the one read before. */
function evaluator(inputs: readonly Input<unknown>[], compute: Compute): (row: number, column: number) => unknown {
  const cells = inputs.map((input) => input.cells[0][0]);
  const values = inputs.map((input, i) => valueOf(input, cells[i]));
  const ranges = [...inputs.keys()].filter((i) => rowsOf(inputs[i]) > 1 || columnsOf(inputs[i]) > 1);
  return (row, column) => {
    for (const i of ranges) {
      const cell = cellAt(inputs[i], row, column);
      if (cell !== cells[i]) values[i] = valueOf(inputs[i], (cells[i] = cell));
    }
    return resultOf(values, compute);
  };
}

function shapeOf(inputs: readonly Input<unknown>[]): [rows: number, columns: number] {
  const rows = commonLength(inputs, "rows", rowsOf);
  const columns = commonLength(inputs, "columns", columnsOf);
  if (rows * columns > MOST_CELLS) {
    throw refusal(`The result would have ${rows * columns} cells; the limit is ${MOST_CELLS}. Use smaller ranges.`);
  }
  return [rows, columns];
}

/**
 * Computes one value for each cell of the inputs, where a column against a row gives a grid. A bad cell gives an
 * error in its own place only. The result is a promise if the work outlasts one time slice.
 */
export function broadcast<Values extends unknown[]>(
  inputs: { [Index in keyof Values]: Input<Values[Index]> },
  compute: (...values: Values) => number | string,
): unknown[][] | Promise<unknown[][]> {
  const all: readonly Input<unknown>[] = inputs;
  if (all.every((input) => rowsOf(input) === 1 && columnsOf(input) === 1)) {
    const value = resultOf(
      all.map((input) => valueOf(input, input.cells[0][0])),
      compute as Compute,
    );
    // Some builds of Excel drop an error that sits inside a matrix.
    if (typeof value === "object") throw value;
    return [[value]];
  }
  return fill(all, compute as Compute);
}

/** Undefined where the sheet's own order will do. */
function evaluationOrder(inputs: readonly Input<unknown>[], size: number, columns: number): Int32Array | undefined {
  const [model, years] = ["model", "years"].map((name) => inputs.find((input) => input.name === name));
  if (size < FEWEST_TO_GROUP || size > MOST_TO_GROUP || !model || !years) return undefined;
  const keyIn = (input: Input<unknown>) => (place: number) => cellAt(input, (place / columns) | 0, place % columns);
  return groupedPlaces(size, keyIn(model), keyIn(years));
}

function fill(inputs: readonly Input<unknown>[], compute: Compute): unknown[][] | Promise<unknown[][]> {
  const [rows, columns] = shapeOf(inputs);
  const size = rows * columns;
  const evaluate = evaluator(inputs, compute);
  const order = evaluationOrder(inputs, size, columns);
  const result: unknown[][] = [];
  while (result.length < rows) result.push(columns === 1 ? [""] : new Array(columns));
  let done = 0;
  let batch = 2;
  let now = Date.now();
  const deadline = now + SLICE_MILLISECONDS;
  function fillSome(): void {
    for (const end = Math.min(done + batch, size); done < end; done++) {
      const place = order ? order[done] : done;
      const row = (place / columns) | 0;
      const column = place - row * columns;
      result[row][column] = evaluate(row, column);
    }
    const before = now;
    now = Date.now();
    batch = now - before > 1 ? 1 : Math.min(3 * batch, MOST_CELLS_PER_CLOCK_CHECK);
  }
  function* fillRest(): Steps<unknown[][]> {
    while (done < size) {
      yield { fraction: done / size, label: "Calculating" };
      fillSome();
    }
    return result;
  }

  while (done < size && now < deadline) fillSome();
  return done < size ? runInSlices(fillRest()).result : result;
}
