import { InputError } from "../engine/services/errors";
import type { Query } from "../engine/services/queries";
import type { Steps } from "../engine/services/steps";
import { runInSlices, SLICE_MILLISECONDS } from "../worker/running";
import { toCellError } from "./cell-errors";
import { fillDeferred } from "./deferred";
import { evaluationOrder } from "./evaluation-order";
import { type Compute, Evaluator } from "./evaluator";
import { columnsOf, type Input, rowsOf } from "./input";
import { withPriceCheck } from "./typed-prices";
import { deliver } from "./web-limit";

/** The most cells one formula may return. */
export const MOST_CELLS = 2_000_000;
/** Reading the clock costs as much as a quick cell, so it is read less often while cells are quick. */
const MOST_CELLS_PER_CLOCK_CHECK = 24;

type Invocation = CustomFunctions.CancelableInvocation;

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
 * error in its own place only. The result is a promise if the work outlasts one time slice. A cell may
 * be a query, in a function that Excel can cancel: the Worker answers those that are slow.
 */
export function broadcast<Values extends unknown[]>(
  inputs: { [Index in keyof Values]: Input<Values[Index]> },
  compute: (...values: Values) => number | string | Query,
  invocation: Invocation = {} as Invocation,
): unknown[][] | Promise<unknown[][]> {
  const checked = withPriceCheck(inputs, compute as Compute);
  const all: readonly Input<unknown>[] = checked?.inputs ?? inputs;
  const evaluator = new Evaluator(all, checked?.compute ?? (compute as Compute));
  if (!evaluator.isOneCell) return fill(all, evaluator, invocation);
  const cells = [[evaluator.resultAt(0, 0)]];
  return evaluator.hasDeferred ? fillDeferred(cells, invocation).then(oneCell, rethrow) : oneCell(cells);
}

function oneCell(cells: unknown[][]): unknown[][] {
  // Some builds of Excel drop an error that sits inside a matrix.
  if (typeof cells[0][0] === "object") throw cells[0][0];
  return cells;
}

function rethrow(error: unknown): never {
  throw toCellError(error);
}

function fill(
  inputs: readonly Input<unknown>[],
  evaluator: Evaluator,
  invocation: Invocation,
): unknown[][] | Promise<unknown[][]> {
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
  if (done === size && !evaluator.hasDeferred) return deliver(result);
  evaluator.defersAll = true;
  const rest = runInSlices(fillRest());
  invocation.onCanceled = rest.cancel;
  return rest.result
    .then((cells) => (evaluator.hasDeferred ? fillDeferred(cells, invocation) : cells))
    .then(deliver, rethrow);
}
