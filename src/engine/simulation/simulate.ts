import { checkCount, checkPositive, checkRate, checkYears } from "../core/checks";
import { check } from "../core/errors";
import { stage, type Steps } from "../core/steps";
import type { Model } from "../models/model";
import { MOST_STEPS, type PathSettings, preparePaths } from "./paths";
import { ownScheme } from "./schemes";

const MOST_SIMULATED_CELLS = 2_000_000;

export interface Simulation extends PathSettings {
  readonly spot: number;
  readonly paths: number;
  /** With a rate the paths are risk-neutral. Without one they have the model's own drift. */
  readonly rate?: number;
  readonly dividend?: number;
  readonly output?: "price" | "variance";
}

function checkSimulation(model: Model, { spot, years, steps, paths, rate, dividend, output }: Simulation): void {
  checkPositive("spot", spot);
  checkYears(years);
  checkRate("rate", rate ?? 0);
  checkRate("dividend", dividend ?? 0);
  check(rate !== undefined || !dividend, "dividend", dividend, "needs a rate; real-world paths grow at the model's mu");
  checkCount("steps", steps, 1, MOST_STEPS);
  const cells = (steps + 1) * paths;
  const tooMany = `with steps=${steps} that is ${cells} cells; the limit is ${MOST_SIMULATED_CELLS}. Use fewer of either`;
  check(cells <= MOST_SIMULATED_CELLS, "paths", paths, tooMany);
  checkCount("paths", paths, 1, MOST_SIMULATED_CELLS / 2);
  const rule = `${model.family.name} has no variance process; use a model with stochastic volatility`;
  check(output !== "variance" || ownScheme(model)?.initialVariance !== undefined, "output", output, rule);
}

/** One row for each date, today's first, and one column for each path. */
export function* simulate(model: Model, simulation: Simulation): Steps<number[][]> {
  checkSimulation(model, simulation);
  const { spot, years, steps, paths: count, rate, dividend = 0, output } = simulation;
  const paths = yield* stage(preparePaths(model, simulation, count), 0, 0.3);
  const growths = paths.logMeans.map((logMean, date) => {
    const time = (date * years) / steps;
    if (rate !== undefined) return (rate - dividend) * time;
    return model.location === undefined ? (model.mu ?? 0) * time : model.location * time + logMean;
  });

  const rows = Array.from(growths, () => new Array<number>(count));
  const record = (column: number): void =>
    rows.forEach((row, date) => {
      row[column] = output === "variance" ? paths.variances[date] : spot * Math.exp(growths[date] + paths.logs[date]);
    });
  yield* stage(paths.draw(count, record), 0.3, 1);
  return rows;
}
