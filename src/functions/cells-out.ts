import type { TableWithRefusals } from "../engine/services/book-values";
import { errorOf, NoAnswerError, type Refusal } from "../engine/services/errors";
import type { Running } from "../worker/running";
import { toCellError } from "./cell-errors";
import { longJob } from "./long-job";
import { checkSize, deliver, SMALLER_RANGES } from "./web-limit";

/** Excel shows NaN, Infinity and null inside a matrix as 0, so none of them may leave here. */
export function cleanCell(value: number | string | Refusal | null | undefined): unknown {
  if (typeof value === "object" && value) return toCellError(errorOf(value));
  if (typeof value !== "number" || Number.isFinite(value)) return value ?? "";
  return toCellError(new NoAnswerError("The result is not a finite number."));
}

function isClean(row: TableWithRefusals[number]): boolean {
  for (const cell of row) if (typeof cell !== "string" && !Number.isFinite(cell)) return false;
  return true;
}

/** Pads the rows to one width and cleans every cell. */
export function cleanTable(table: TableWithRefusals): unknown[][] {
  const width = table.reduce((widest, row) => Math.max(widest, row.length), 1);
  // Results can be large, so only the rows that need it are copied.
  return table.map((row) =>
    row.length === width && isClean(row) ? row : Array.from({ length: width }, (_, column) => cleanCell(row[column])),
  );
}

/** The result of a quick function that gives one table. */
export function tableResult(compute: () => TableWithRefusals): unknown[][] {
  try {
    const cells = cleanTable(compute());
    checkSize(cells, SMALLER_RANGES);
    return cells;
  } catch (error) {
    throw toCellError(error);
  }
}

/** The result of a long job that gives one table. `ifTooLarge` says what to reduce for Excel on the web. */
export async function jobResult(
  invocation: CustomFunctions.CancelableInvocation,
  start: () => Running<TableWithRefusals>,
  ifTooLarge?: string,
): Promise<unknown[][]> {
  try {
    return deliver(cleanTable(await longJob(invocation, start)), ifTooLarge);
  } catch (error) {
    throw toCellError(error);
  }
}
