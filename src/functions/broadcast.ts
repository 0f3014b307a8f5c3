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

function isUsable(value: unknown): boolean {
  return typeof value === "number" || (value !== REQUIRED && !(value instanceof Failure));
}

function computed(values: readonly unknown[], compute: Compute): unknown {
  try {
    return cleanCell(compute(...values));
  } catch (error) {
    return toCellError(error);
  }
}

/** For values of which some are not usable. */
function blankOrError(values: readonly unknown[]): unknown {
  return values.includes(REQUIRED) ? "" : values.find((value) => value instanceof Failure)?.error;
}

/** An input that has more than one cell, and the cell last read from it. */
interface Cursor {
  readonly input: Input<unknown>;
  readonly position: number;
  /** 0 along a direction in which the input is repeated. */
  readonly rowStep: number;
  readonly columnStep: number;
  cell: unknown;
}

/** Gives the result for one place, reading a cell only where it differs from the one read before. */
class Evaluator {
  private readonly values: unknown[] = [];
  private readonly cursors: Cursor[] = [];
  /** One bit for each value. */
  private unusable = 0;

  constructor(
    inputs: readonly Input<unknown>[],
    private readonly compute: Compute,
  ) {
    for (let position = 0; position < inputs.length; position++) {
      const input = inputs[position];
      const rowStep = rowsOf(input) > 1 ? 1 : 0;
      const columnStep = columnsOf(input) > 1 ? 1 : 0;
      const cell = input.cells[0][0];
      this.read(input, position, cell);
      if (rowStep || columnStep) this.cursors.push({ input, position, rowStep, columnStep, cell });
    }
  }

  get isOneCell(): boolean {
    return this.cursors.length === 0;
  }

  private read(input: Input<unknown>, position: number, cell: unknown): void {
    const isPlain = typeof cell === "number" && input.read === asNumber && Number.isFinite(cell);
    const value = (this.values[position] = isPlain ? cell : valueOf(input, cell));
    if (isPlain || isUsable(value)) this.unusable &= ~(1 << position);
    else this.unusable |= 1 << position;
  }

  resultAt(row: number, column: number): unknown {
    const { cursors, values } = this;
    for (let i = 0; i < cursors.length; i++) {
      const cursor = cursors[i];
      const cell = cursor.input.cells[row * cursor.rowStep][column * cursor.columnStep];
      if (cell !== cursor.cell) this.read(cursor.input, cursor.position, (cursor.cell = cell));
    }
    return this.unusable ? blankOrError(values) : computed(values, this.compute);
  }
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
  const evaluator = new Evaluator(all, compute as Compute);
  if (!evaluator.isOneCell) return fill(all, evaluator);
  const value = evaluator.resultAt(0, 0);
  // Some builds of Excel drop an error that sits inside a matrix.
  if (typeof value === "object") throw value;
  return [[value]];
}

/** Undefined where the sheet's own order will do. */
function evaluationOrder(inputs: readonly Input<unknown>[], size: number, columns: number): Int32Array | undefined {
  const [model, years] = ["model", "years"].map((name) => inputs.find((input) => input.name === name));
  if (size < FEWEST_TO_GROUP || size > MOST_TO_GROUP || !model || !years) return undefined;
  const keyIn = (input: Input<unknown>) => (place: number) => cellAt(input, (place / columns) | 0, place % columns);
  return groupedPlaces(size, keyIn(model), keyIn(years));
}

function fill(inputs: readonly Input<unknown>[], evaluator: Evaluator): unknown[][] | Promise<unknown[][]> {
  const [rows, columns] = shapeOf(inputs);
  const size = rows * columns;
  const order = evaluationOrder(inputs, size, columns);
  const result = new Array<unknown[]>(rows);
  let done = 0;
  let batch = 2;
  let now = Date.now();
  const deadline = now + SLICE_MILLISECONDS;
  function fillSome(): void {
    for (const end = Math.min(done + batch, size); done < end; done++) {
      const place = order ? order[done] : done;
      const row = (place / columns) | 0;
      const column = place - row * columns;
      const value = evaluator.resultAt(row, column);
      if (columns === 1) result[row] = [value];
      else (result[row] ??= new Array(columns))[column] = value;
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
