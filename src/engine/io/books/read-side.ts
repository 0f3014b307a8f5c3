import type { Cell } from "../cells/cells";
import { fold } from "../cells/words";

const LONG = /^(l|b|long|buy|bought|bot|bt[oc]|buy to (open|close)|\+|\+?1)$/;
const SHORT = /^(s|short|sell|sold|sld|st[oc]|sell (short|to (open|close))|write|written|[-−]1)$/;

/** +1 for a word such as "buy" or "L", −1 for "sell" or "S", and undefined for any other cell. */
export function sideOf(cell: Cell | undefined): 1 | -1 | undefined {
  const word = fold(String(cell))
    .trim()
    .replace(/[\s_]+/g, " ");
  return LONG.test(word) ? 1 : SHORT.test(word) ? -1 : undefined;
}
