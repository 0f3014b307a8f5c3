// Excel on the web takes 5 MB in one request. office.js sends all the results that are ready in one, and resends a
// refused one for a minute, with every later result added to it. So one result too many stalls every formula.
import { InputError } from "../engine/services/errors";
import { errorText, isCellError, toCellError } from "./cell-errors";

type Cells = unknown[][];

/** The rest of a request is left for small results. */
const MOST_BYTES = 4_900_000;
const SMALL_BYTES = 2_000;
/** After this long, a result is taken to have been sent. */
const LONGEST_WAIT_MILLISECONDS = 20_000;

export const SMALLER_RANGES = "Use smaller ranges";

const isOnTheWeb = (): boolean => typeof Office !== "undefined" && String(Office.context?.platform) === "OfficeOnline";

function bytesOf(row: unknown[]): number {
  const text = JSON.stringify(row);
  return 1 + (/[^ -~]/.test(text) ? new TextEncoder().encode(text).length : text.length);
}

function tooLarge(cells: Cells, rowsThatFit: number, remedy: string): CustomFunctions.Error {
  const width = cells[0].length;
  const errors = cells.slice(0, rowsThatFit + 1).flatMap((row) => row.filter(isCellError));
  const rule = `result=${cells.length} by ${width} cells: Excel on the web takes 5 MB from a formula`;
  // An error is as large as ten numbers, so from this share on they fill most of the result.
  if (errors.length > 0.1 * rowsThatFit * width) {
    const first = `${errorText(errors[0])} ${toCellError(errors[0]).message ?? ""}`.trim();
    return toCellError(new InputError(`${rule}, and errors fill it. Correct them. The first is ${first}`));
  }
  const fit = Number((0.95 * rowsThatFit * width).toPrecision(2));
  return toCellError(new InputError(`${rule}, here about ${fit} cells. ${remedy}, or use desktop Excel.`));
}

/** The bytes that a result adds to a request on the web, and 0 elsewhere. Throws where it could never arrive. */
export function checkSize(cells: Cells, remedy: string): number {
  if (!isOnTheWeb()) return 0;
  let bytes = 0;
  for (let row = 0; row < cells.length; row++) {
    bytes += bytesOf(cells[row]);
    if (bytes > MOST_BYTES) throw tooLarge(cells, row, remedy);
  }
  return bytes;
}

/** The results that office.js holds for its next request. Each promise settles when its result leaves. */
const unsent = new Map<Promise<void>, number>();

function whenThereIsRoom(cells: Cells, bytes: number): Cells | Promise<Cells> {
  let total = bytes;
  for (const held of unsent.values()) total += held;
  if (total > MOST_BYTES) return Promise.race(unsent.keys()).then(() => whenThereIsRoom(cells, bytes));
  const result = [...cells];
  const sent = new Promise<void>((resolve) => {
    const timer = setTimeout(release, LONGEST_WAIT_MILLISECONDS);
    function release(): Cells {
      clearTimeout(timer);
      unsent.delete(sent);
      resolve();
      return cells;
    }
    // office.js tells of no request, but calls this as it writes one.
    Object.defineProperty(result, "toJSON", { value: release });
  });
  unsent.set(sent, bytes);
  return result;
}

/** The last step of every result that may be large. `remedy` says what to reduce, as a sentence with no full stop. */
export function deliver(cells: Cells, remedy = SMALLER_RANGES): Cells | Promise<Cells> {
  const bytes = checkSize(cells, remedy);
  return bytes <= SMALL_BYTES ? cells : whenThereIsRoom(cells, bytes);
}
