import type { Cell } from "./cells";
import { readNumberText } from "./number-text";

export interface Share {
  /** As written: 22.5 for "22.5%". */
  readonly value: number;
  readonly isPercent: boolean;
}

const PERCENT = /\s?[%％]\s?$/;

/** A volatility, a rate or the like. None runs into thousands, so a comma in it is a decimal mark. */
export function readShare(cell: Cell | undefined): Share | undefined {
  if (typeof cell === "number") return Number.isFinite(cell) ? { value: cell, isPercent: false } : undefined;
  if (typeof cell !== "string") return undefined;
  const readings = readNumberText(cell.replace(PERCENT, ""));
  const value = cell.includes(",") ? (readings?.comma ?? readings?.point) : readings?.point;
  return value === undefined ? undefined : { value, isPercent: PERCENT.test(cell) };
}
