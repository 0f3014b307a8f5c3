import { BoundedCache } from "../../core/bounded-cache";
import type { Steps } from "../../core/steps";
import { type Curves, dividendsUpTo } from "../../curves/curves";
import type { Valuation } from "../method";

const PROBLEMS_KEPT = 32;

/** The curves with every amount as a multiple of `unit`, and only the dividends within `years`. */
export function inUnitsOf(unit: number, curves: Curves, years: number): Curves {
  const cashDividends = dividendsUpTo(curves, years)
    .filter(({ amount }) => amount !== 0)
    .map((dividend) => ({ years: dividend.years, amount: dividend.amount / unit }));
  return { rates: curves.rates, yields: curves.yields, spot: curves.spot / unit, cashDividends };
}

/** From a valuation whose spot and amounts were multiples of `unit`. */
export function inCurrency(
  { value, error, delta, gamma, theta }: Required<Valuation>,
  unit: number,
): Required<Valuation> {
  return { value: unit * value, error: unit * error, delta, gamma: gamma / unit, theta: unit * theta };
}

/** One problem on finer and finer meshes. */
export interface Solver<Solution> {
  /** Nodes times steps. */
  readonly work: (level: number) => number;
  readonly solve: (level: number) => Steps<Solution>;
}

/**
 * Remembers the solutions of the last few problems, by level. A problem is plain data that holds all that its solution
 * depends on, and no spot, so a column of spots or strikes shares one.
 */
export function remembered<Problem, Solution>(
  work: (problem: Problem, level: number) => number,
  solve: (problem: Problem, level: number) => Steps<Solution>,
): (problem: Problem) => Solver<Solution> {
  const cache = new BoundedCache<string, Solver<Solution>>(PROBLEMS_KEPT);
  return (problem) =>
    cache.get(JSON.stringify(problem), () => {
      const works: Record<number, number> = {};
      const solutions: Record<number, Solution> = {};
      return {
        work: (level) => (works[level] ??= work(problem, level)),
        *solve(level) {
          return (solutions[level] ??= yield* solve(problem, level));
        },
      };
    });
}
