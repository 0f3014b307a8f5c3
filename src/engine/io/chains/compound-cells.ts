import type { Cell } from "../cells/cells";
import { isMissing, isNumeric, roughNumber } from "../cells/number-text";

const LONGEST_CELL = 40;

/** The two halves of "12.5 / 13", either of which may be missing. */
export function splitSpread(cell: Cell | undefined): [bid: string, ask: string] | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_CELL) return undefined;
  const halves = cell.split(/\/| [-–x] /);
  const isSpread = halves.length === 2 && halves.every((half) => isNumeric(half) || isMissing(half));
  return isSpread ? [halves[0], halves[1]] : undefined;
}

/** Whether a cell holds a price above 0, alone or in a spread. */
export function isQuoted(cell: Cell | undefined): boolean {
  return (splitSpread(cell) ?? [cell]).some((price) => (roughNumber(price) ?? 0) > 0);
}

/** The two parts of "4,500.00C". */
export function splitStrike(cell: Cell | undefined): [strike: string, type: string] | undefined {
  const match = typeof cell === "string" ? /^\s?(\d[\d.,]{0,20}) ?([CP]E?|call|put)\s?$/i.exec(cell) : null;
  return match ? [match[1], match[2]] : undefined;
}
