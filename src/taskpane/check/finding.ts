import { type Cell, isBlank } from "../../engine/services/cells";

/** One result of the check, in words. Anything but a pass also says what to do. */
export interface Finding {
  readonly topic: string;
  readonly verdict: "pass" | "caution" | "fail";
  readonly text: string;
}

export const isError = (cell: Cell): boolean => typeof cell === "string" && cell.startsWith("#");

export const isNear = (cell: Cell, expected: number, tolerance: number): boolean =>
  typeof cell === "number" && Math.abs(cell - expected) <= tolerance;

export const spellCell = (cell: Cell): string => (isBlank(cell) ? "nothing" : String(cell));
