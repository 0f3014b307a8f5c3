import { checkCount } from "../../core/checks";
import { check } from "../../core/errors";
import { groupBy } from "../../core/group-by";
import { stage, type Steps } from "../../core/steps";
import { dailySteps } from "../../instruments/dates";
import type { Exotic, Instrument } from "../../instruments/instrument";
import type { Market } from "../../pricing/market";
import { MOST_PATHS } from "../../pricing/monte-carlo/monte-carlo";
import { gridOf } from "../../pricing/monte-carlo/path-dates";
import { MOST_STEPS } from "../../simulation/paths";
import type { Move } from "./move";
import { BATCHES, type ExoticGroup, simulatedRisks } from "./simulated-risks";
import type { UnitRisk } from "./unit-risk";

/** How to simulate the exotics that no method values. */
export interface BookPaths {
  readonly paths?: number;
  readonly seed?: number;
}

const DEFAULT_PATHS = 20_000;
const FEWEST_PATHS = 1000;
const MOST_EXOTICS = 200;
/** Over all the sets of dates, for one repricing of the book. */
const MOST_PATH_STEPS = 200_000_000;

const stepsOf = ({ years, steps = dailySteps(years) }: Instrument<Exotic>): number => steps;

function groupByDates(exotics: readonly Instrument<Exotic>[], seed?: number): ExoticGroup[] {
  const groups = groupBy(exotics, (exotic) => `${exotic.years} ${stepsOf(exotic)} ${exotic.interval}`);
  return [...groups.values()].map((members) => ({
    years: members[0].years,
    steps: stepsOf(members[0]),
    interval: members[0].interval,
    seed,
    members,
  }));
}

/** Refuses a simulation that is too much work, before any is done. */
export function checkSimulation(exotics: readonly Instrument<Exotic>[], { paths = DEFAULT_PATHS }: BookPaths): void {
  checkCount("paths", paths, FEWEST_PATHS, MOST_PATHS);
  const limit = `they need simulation, whose limit is ${MOST_EXOTICS}; split the book`;
  check(exotics.length <= MOST_EXOTICS, "book", `${exotics.length} exotics`, limit);
  const groups = groupByDates(exotics);
  for (const { steps } of groups) checkCount("steps", steps, 1, MOST_STEPS);
  const dates = groups.reduce((sum, group) => sum + gridOf(group).steps, 0);
  const rule = `the exotics have ${dates} dates, and the limit for paths times dates is ${MOST_PATH_STEPS}. Use fewer`;
  check(paths * dates <= MOST_PATH_STEPS, "paths", paths, rule);
}

/** The risk of each exotic in each batch of paths. */
export function* simulateBook(
  exotics: readonly Instrument<Exotic>[],
  market: Market,
  moves: readonly Move[],
  settings: BookPaths,
): Steps<Map<Instrument, UnitRisk[]>> {
  checkSimulation(exotics, settings);
  const count = BATCHES * Math.ceil((settings.paths ?? DEFAULT_PATHS) / BATCHES);
  const groups = groupByDates(exotics, settings.seed);
  const found = new Map<Instrument, UnitRisk[]>();
  for (const [done, group] of groups.entries()) {
    const work = simulatedRisks(market, group, moves, count);
    const risks = yield* stage(work, done / groups.length, (done + 1) / groups.length);
    group.members.forEach((member, i) => found.set(member, risks[i]));
  }
  return found;
}
