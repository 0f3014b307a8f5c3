import { type Exposure, type HedgeSolution, solveHedge, type Targets, vegaSizeOf } from "./solve-hedge";

/** Of the book's vega, for all the trades left out together. */
const DUST = 0.01;

/** Solves the hedge, and again without the trades that are too small to be worth a ticket. Those get a quantity of 0. */
export function solveWithoutDust(
  book: Exposure,
  units: readonly Exposure[],
  targets: Targets | undefined,
): HedgeSolution {
  let kept = units;
  let allowance = DUST * vegaSizeOf(book, "book");
  for (;;) {
    const { quantities, unreached } = solveHedge(book, kept, targets);
    const trades = kept
      .map((unit, i) => ({ unit, vega: Math.abs(quantities[i]) * vegaSizeOf(unit, "unit") }))
      .sort((a, b) => a.vega - b.vega);
    const dust = new Set<Exposure>();
    for (const { unit, vega } of trades) {
      if (vega > allowance) break;
      allowance -= vega;
      dust.add(unit);
    }
    if (dust.size === 0) return { quantities: units.map((unit) => quantities[kept.indexOf(unit)] ?? 0), unreached };
    kept = kept.filter((unit) => !dust.has(unit));
  }
}
