import { checkCount } from "../../core/checks";
import { check } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import { forwardAt, termsAt } from "../../curves/curves";
import { isTouched, withSide } from "../../instruments/barriers";
import { dailySteps } from "../../instruments/dates";
import { type Exotic, type Instrument, isExotic } from "../../instruments/instrument";
import { instrumentOf, type Position } from "../../instruments/position";
import type { Market } from "../../pricing/market";
import { MOST_PATHS } from "../../pricing/monte-carlo/monte-carlo";
import { value } from "../../pricing/value";
import { MOST_STEPS } from "../../simulation/paths";
import { europeanRisk } from "./european-risk";
import { BATCHES, type ExoticGroup, exoticRisks } from "./exotic-risk";
import type { Move } from "./move";

/** How a book's exotics are simulated. */
export interface BookPaths {
  readonly paths?: number;
  /** The number of dates of an exotic that does not give its own. */
  readonly steps?: number;
  readonly seed?: number;
}

const DEFAULT_PATHS = 20_000;
const FEWEST_PATHS = 1000;
const MOST_EXOTICS = 200;
/** Over all the sets of dates, for one repricing of the book. */
const MOST_PATH_STEPS = 200_000_000;

function exoticOf({ contract }: Position): Exotic | undefined {
  return isExotic(contract) ? contract : undefined;
}

/** The indices of the exotics that share each set of dates. */
function groupByDates(
  positions: readonly Position[],
  options: BookPaths,
): (Omit<ExoticGroup, "members"> & { indices: number[] })[] {
  const groups = new Map<string, { years: number; steps: number; seed?: number; indices: number[] }>();
  positions.forEach((position, index) => {
    const exotic = exoticOf(position);
    if (!exotic) return;
    const { years } = position;
    const steps = exotic.steps ?? options.steps ?? dailySteps(years);
    const group = groups.get(`${years} ${steps}`) ?? { years, steps, seed: options.seed, indices: [] };
    groups.set(`${years} ${steps}`, group);
    group.indices.push(index);
  });
  return [...groups.values()];
}

/** Refuses a book that is too much work, before any is done. */
export function checkWork(positions: readonly Position[], options: BookPaths): void {
  const { paths = DEFAULT_PATHS } = options;
  checkCount("paths", paths, FEWEST_PATHS, MOST_PATHS);
  const exotics = positions.filter(exoticOf).length;
  check(exotics <= MOST_EXOTICS, "book", `${exotics} exotics`, `the limit is ${MOST_EXOTICS}; split the book`);
  const groups = groupByDates(positions, options);
  for (const { steps } of groups) checkCount("steps", steps, 1, MOST_STEPS);
  const dates = groups.reduce((sum, { steps }) => sum + steps, 0);
  const rule = `the exotics have ${dates} dates, and the limit for paths times dates is ${MOST_PATH_STEPS}. Use fewer`;
  check(paths * dates <= MOST_PATH_STEPS, "paths", paths, rule);
}

/** A barrier that the spot has reached leaves a vanilla, or nothing. */
function settle(position: Position, spot: number): Position | undefined {
  const { contract } = position;
  if (contract.kind !== "barrier" || !isTouched(contract, spot)) return position;
  return contract.isIn
    ? { ...position, contract: { kind: "european", type: contract.type, isDigital: false } }
    : undefined;
}

/**
 * For one unit of each position, and for each batch of paths: its value, its delta, and its derivative along each
 * move. A position that needs no paths has one batch.
 */
export function* unitRisks(
  market: Market,
  given: readonly Position[],
  moves: readonly Move[],
  options: BookPaths,
): Steps<number[][][]> {
  const { paths = DEFAULT_PATHS } = options;
  const { model, curves } = market;
  const instrumentIn = (position: Position): Instrument => instrumentOf(position, forwardAt(curves, position.years));
  const risks = given.map(() => [new Array<number>(2 + moves.length).fill(0)]);
  const live = given.flatMap((position, index) => {
    const settled = settle(position, market.curves.spot);
    return settled ? [{ ...settled, index }] : [];
  });
  // Positions of one expiry share the work done for each model there.
  live.sort((a, b) => a.years - b.years);
  const groups = groupByDates(live, options);
  const share = groups.length > 0 ? 0.05 : 1;

  for (const [done, position] of live.entries()) {
    yield { fraction: (share * done) / live.length, label: "Pricing the book" };
    const instrument = instrumentIn(position);
    if (instrument.kind === "european")
      risks[position.index] = [europeanRisk(model, instrument, termsAt(curves, instrument), moves)];
    else if (!isExotic(instrument)) {
      const forward = yield* value(instrument, market);
      risks[position.index] = [[forward.value, forward.delta as number, ...moves.map(() => 0)]];
    }
  }
  for (const [done, { indices, ...dates }] of groups.entries()) {
    const members = indices.map((i) => ({
      exotic: withSide(exoticOf(live[i]) as Exotic, curves.spot),
      terms: termsAt(curves, instrumentIn(live[i])),
    }));
    const work = exoticRisks(market, { ...dates, members }, moves, BATCHES * Math.ceil(paths / BATCHES));
    const [start, end] = [done, done + 1].map((count) => share + ((1 - share) * count) / groups.length);
    (yield* stage(work, start, end)).forEach((batches, i) => (risks[live[indices[i]].index] = batches));
  }
  return risks;
}
