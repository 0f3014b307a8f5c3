import { isBlank } from "../engine/services/cells";
import { answerIfQuick, type Query } from "../engine/services/queries";
import { isCellError, toCellError } from "./cell-errors";
import { toCell } from "./cells-in";
import { cleanCell } from "./cells-out";
import { Deferred } from "./deferred";
import { asNumber, columnsOf, type Filled, type Input, REQUIRED, rowsOf } from "./input";

class Failure {
  constructor(readonly error: CustomFunctions.Error) {}
}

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

export type Compute = (...values: unknown[]) => number | string | Query;

function isUsable(value: unknown): boolean {
  return typeof value === "number" || (value !== REQUIRED && !(value instanceof Failure));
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
export class Evaluator {
  private readonly values: unknown[] = [];
  private readonly cursors: Cursor[] = [];
  /** One bit for each value. */
  private unusable = 0;
  /** Once set, quick queries are left to the Worker too. */
  defersAll = false;
  hasDeferred = false;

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

  private computed(): unknown {
    try {
      const result = this.compute(...this.values);
      return typeof result === "object" ? this.answered(result) : cleanCell(result);
    } catch (error) {
      return toCellError(error);
    }
  }

  private answered(query: Query): unknown {
    const found = this.defersAll ? undefined : answerIfQuick(query);
    if (found !== undefined) return cleanCell(found);
    this.hasDeferred = true;
    return new Deferred(query);
  }

  resultAt(row: number, column: number): unknown {
    const { cursors, values } = this;
    for (let i = 0; i < cursors.length; i++) {
      const cursor = cursors[i];
      const cell = cursor.input.cells[row * cursor.rowStep][column * cursor.columnStep];
      if (cell !== cursor.cell) this.read(cursor.input, cursor.position, (cursor.cell = cell));
    }
    return this.unusable ? blankOrError(values) : this.computed();
  }
}
