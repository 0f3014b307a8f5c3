import { check } from "../../core/errors";
import type { Cell } from "../cells/cells";
import { numberOption } from "../cells/options";
import { type BookColumns, saysNothing } from "./book-columns";
import { sideOf } from "./read-side";

const SAYS_SHORT = /^\s*(short|sell|sold|written)\s*$/i;

const readSigned = numberOption((value) => Math.abs(value) < 1e100, "give a number, negative where short");
const readPositive = numberOption((value) => value > 0 && value < 1e100, "give the units in one lot, such as 100");

/** The units in one lot. Undefined where the row does not say. */
export function readMultiplier(row: readonly Cell[], { multipliers }: BookColumns): number | undefined {
  const cells = multipliers.map((i) => row[i]).filter((cell) => !saysNothing(cell));
  const [first, ...others] = cells.map((cell) => readPositive(cell, "multiplier"));
  const rival = others.find((other) => other !== first);
  check(rival === undefined, "multiplier", first, `another column says ${rival}; keep one`);
  return first;
}

/** Where a row has both, its quantity must be its lots, or those times the multiplier. */
function lotsOf(row: readonly Cell[], quantity: number, multiplier: number, { lots }: BookColumns): number {
  if (lots === undefined || multiplier === 1 || saysNothing(row[lots])) return quantity;
  const count = Math.abs(readSigned(row[lots], "lots"));
  const agrees = [1, multiplier].some((size) => Math.abs(Math.abs(quantity) - size * count) <= 1e-9 * size * count);
  check(agrees, "quantity", quantity, `does not match lots=${row[lots]} with multiplier=${multiplier}; keep one`);
  return quantity < 0 || readSigned(row[lots], "lots") < 0 ? -count : count;
}

/** A short side makes a quantity negative, and leaves it so if it is. */
function withSide(row: readonly Cell[], quantity: number, { sides }: BookColumns): number {
  const cells = sides.map((i) => row[i]).filter((cell) => !saysNothing(cell));
  const signed = cells.some((cell) => sideOf(cell) === -1) ? -Math.abs(quantity) : quantity;
  if (signed === 0) return 0;
  for (const cell of cells) {
    check(sideOf(cell) !== undefined || signed < 0, "side", cell, "use buy, sell, long or short");
    check(sideOf(cell) !== 1 || signed > 0, "side", cell, "the rest of the row says that it is short; correct one");
  }
  const short = row.find((cell) => SAYS_SHORT.test(String(cell)));
  const rule = `the row says "${short}"; make it negative where short, or head that column "side"`;
  check(short === undefined || signed < 0, "quantity", quantity, rule);
  return signed;
}

/** In units of the underlying, and negative where short. */
export function readQuantity(row: readonly Cell[], column: number, multiplier: number, columns: BookColumns): number {
  return (
    multiplier * withSide(row, lotsOf(row, readSigned(row[column] ?? "", "quantity"), multiplier, columns), columns)
  );
}
