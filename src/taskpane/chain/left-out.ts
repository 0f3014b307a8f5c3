import type { Exclusion, ListedContract } from "../../engine/services/chains";
import { day, plain } from "../format";

export interface LeftOutProps {
  readonly leftOut: readonly Exclusion[];
  /** Leaves the quote or expiry out, or puts it back. */
  readonly onToggle: (item: Exclusion) => void;
}

export function nameOf({ expiry, type, strike }: Exclusion): string {
  return type ? `${day(expiry)} ${plain(strike)} ${type}` : day(expiry);
}

/** A smile has one quote at each strike, so the type does not matter. */
function isSame(a: Exclusion, b: Exclusion): boolean {
  return a.expiry === b.expiry && a.strike === b.strike;
}

export function isLeftOut(leftOut: readonly Exclusion[], item: Exclusion): boolean {
  return leftOut.some((other) => isSame(other, item));
}

export function toggled(
  leftOut: readonly Exclusion[],
  item: Exclusion,
  contracts: readonly ListedContract[],
): Exclusion[] {
  if (isLeftOut(leftOut, item)) return leftOut.filter((other) => !isSame(other, item));
  // A chain of calls alone is plotted partly as puts, and it is the listed contract that must go.
  const listed = contracts.find(
    ({ expiry, strike, status }) => status === "used" && expiry === item.expiry && strike === item.strike,
  );
  return [...leftOut, listed ? { ...item, type: listed.type } : item];
}
