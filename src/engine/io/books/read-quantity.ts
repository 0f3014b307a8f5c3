import { check } from "../../core/errors";
import { type Cell, isBlank } from "../cells/cells";
import { numberOption } from "../cells/options";
import { readTypedNumber } from "../cells/typed-number";
import type { BookColumns } from "./book-columns";

const SHORT = /^\s*(short|sell|sold|written)\s*$/i;
const LONG = /^\s*(l|b|long|buy|bought|\+|\+?1)\s*$/i;

const readSigned = numberOption((value) => Math.abs(value) < 1e100, "give a number, negative where short");

/** A blank cell may arrive as 0. */
const saysNothing = (cell: Cell): boolean => isBlank(cell) || cell === 0;

/** The quantity alone sets a position's side and size, so no other cell of its row may disagree with it. */
export function readQuantity(row: readonly Cell[], column: number, { sides, multipliers }: BookColumns): number {
  const quantity = readSigned(row[column] ?? "", "quantity");
  const short = row.find((cell) => SHORT.test(String(cell)));
  const rule = `the row says "${short}"; make it negative where short`;
  check(short === undefined || quantity <= 0, "quantity", quantity, rule);
  for (const side of sides.map((i) => row[i])) {
    const agrees = saysNothing(side) || quantity === 0 || quantity > 0 === LONG.test(String(side));
    check(agrees, "side", side, `does not confirm quantity=${quantity}, which must be negative where short`);
  }
  for (const multiplier of multipliers.map((i) => row[i])) {
    const isOne = saysNothing(multiplier) || readTypedNumber(String(multiplier)) === 1;
    check(isOne, "multiplier", multiplier, "is not read. Put it into the quantity, and leave the column out");
  }
  return quantity;
}
