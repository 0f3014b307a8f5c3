import type { Cell } from "../cells/cells";
import { INDEX_ROOT } from "../chains/chain-vocabulary";
import { type OptionSymbol, readOptionSymbol } from "../chains/option-symbol";

/** A description with one of these is not of a plain call or put. */
const NOT_PLAIN = /\b(asian|average|barrier|knock|touch|lookback|digital|binary|bermudan|spread|and-(in|out))/i;

/** The listed call or put that a cell names, or undefined. */
export function readPositionSymbol(cell: Cell | undefined): OptionSymbol | undefined {
  return typeof cell === "string" && !NOT_PLAIN.test(cell) ? readOptionSymbol(cell) : undefined;
}

/** SPX for SPXW. */
export function underlyingOf(root: string): string {
  const name = root
    .trim()
    .toUpperCase()
    .replace(/^[.$^]/, "");
  return INDEX_ROOT.exec(name)?.[1] ?? name;
}
