// A price that arrives as text, such as "4.000", is judged by the other prices of the same result cell.
import { checkTypedPrices, type Grid, readsTwoWays } from "../engine/services/cells";
import { pricesIn } from "../engine/services/prices";
import { toCell } from "./cells-in";
import type { Compute } from "./evaluator";
import type { Input } from "./input";

/** The arguments by name, one cell of each. A spot is the best guide to the rest, so contracts come last. */
export function checkPriceArguments(cells: Readonly<Record<string, unknown>>): void {
  const { type, payoff, ...others } = cells;
  checkTypedPrices(Object.entries({ ...others, type, payoff }).flatMap(([name, cell]) => pricesIn(name, cell)));
}

/** Every call runs this, so numbers are passed over at once. */
function hasTwoWayPrice({ name, cells }: Input<unknown>): boolean {
  if (name !== "spot" && name !== "strike" && name !== "price" && name !== "type") return false;
  for (let row = 0; row < cells.length; row++) {
    const line = cells[row];
    for (let column = 0; column < line.length; column++) {
      const raw = line[column];
      if (typeof raw === "number" || raw === "call" || raw === "put") continue;
      const cell = toCell(raw);
      if (typeof cell !== "string" || !cell.includes(".")) continue;
      if (pricesIn(name, cell).some((price) => readsTwoWays(price.cell))) return true;
    }
  }
  return false;
}

/** The same calculation with that check before each cell. Undefined where no price needs it, as is usual. */
export function withPriceCheck(
  inputs: readonly Input<unknown>[],
  compute: Compute,
): { inputs: Input<unknown>[]; compute: Compute } | undefined {
  if (!inputs.some(hasTwoWayPrice)) return undefined;
  const asGiven = inputs.map((input) => ({ ...input, read: (cell: unknown) => cell, ifBlank: null }));
  return {
    inputs: [...inputs, ...asGiven],
    compute(...values) {
      checkPriceArguments(Object.fromEntries(inputs.map(({ name }, i) => [name, values[inputs.length + i]])));
      return compute(...values.slice(0, inputs.length));
    },
  };
}

/** A table of dividends serves every spot of the call, so its amounts are judged by the highest. */
export function checkDividendAmounts(table: Grid, spots: Grid): void {
  const amounts = table.flatMap(([, cell]) =>
    readsTwoWays(cell) ? [{ name: "cashDividends", cell, isAmount: true }] : [],
  );
  if (amounts.length === 0) return;
  const highest = spots.flat().reduce<number>((most, cell) => Math.max(most, Number(cell) || 0), 0);
  checkTypedPrices([{ name: "spot", cell: highest }, ...amounts]);
}
