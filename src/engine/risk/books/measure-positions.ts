import { spellDate } from "../../core/calendar";
import { MOST_YEARS } from "../../core/checks";
import { check, NoAnswerError, quote } from "../../core/errors";
import { groupBy } from "../../core/group-by";
import { stage, type Steps } from "../../core/steps";
import { type Curves, forwardAt } from "../../curves/curves";
import { type Exotic, type Instrument, isExotic } from "../../instruments/instrument";
import { instrumentOf, type Position } from "../../instruments/position";
import type { Family } from "../../models/family";
import type { Market } from "../../pricing/market";
import { SETTLED } from "../../pricing/settled";
import { defaultMethod } from "../../pricing/value";
import { gridRisks } from "./grid-risks";
import type { Holding, RiskFactor } from "./risk-report";
import { type BookPaths, checkSimulation, simulateBook } from "./simulated-book";
import type { UnitRisk } from "./unit-risk";
import { valuedRisks } from "./valued-risks";

/** A position, with the risk of one unit of it. */
export interface MeasuredPosition extends Holding {
  readonly position: Position;
}

const MOST_EXOTICS = 1000;

/** One unit of a position on today's curves. Its terms then hold on any other market. */
export function instrumentOn(curves: Curves, position: Position): Instrument {
  return instrumentOf(position, curves.spot, forwardAt(curves, position.years));
}

function canSimulate(instrument: Instrument): instrument is Instrument<Exotic> {
  return isExotic(instrument) && !("isContinuous" in instrument && instrument.isContinuous);
}

function needsPaths(instrument: Instrument, market: Market): instrument is Instrument<Exotic> {
  return canSimulate(instrument) && !defaultMethod(instrument, market);
}

/** False for a family, such as BNS, under which no method values an American option. */
export function valuesAmericans(family: Family, curves: Curves): boolean {
  const put = { kind: "american", type: "put", strike: curves.spot, years: 1 } as const;
  return defaultMethod(put, { model: { family, values: family.example }, curves }) !== undefined;
}

/** Refuses a book that is too much work, or that the model's family cannot value, before any is done. */
export function checkWork(positions: readonly Position[], market: Market, settings: BookPaths): void {
  const instruments = positions.map((position) => instrumentOn(market.curves, position));
  const exotics = instruments.filter(isExotic).length;
  check(exotics <= MOST_EXOTICS, "book", `${exotics} exotics`, `the limit is ${MOST_EXOTICS}; split the book`);
  checkSimulation(
    instruments.filter((instrument) => needsPaths(instrument, market)),
    settings,
  );
  const stray = instruments.findIndex((one) => !canSimulate(one) && !defaultMethod(one, market));
  if (stray < 0) return;
  const remedy = isExotic(instruments[stray]) ? "Give it a number of steps, or use" : "Use";
  throw new NoAnswerError(
    `${quote("type", positions[stray].type)}: no method values it under ${market.model.family.name}. ${remedy} another model.`,
  );
}

/** A European's value has digits enough for the moves themselves, and a settled option's is exact. */
function columnRisks(column: readonly Instrument[], market: Market, moves: readonly RiskFactor[]): Steps<UnitRisk[]> {
  const options = column.filter((one) => one.kind !== "forward" && one.kind !== "european");
  const isExact = options.length === 0 || SETTLED.covers(column[0], market);
  return isExact ? valuedRisks(column, market, moves) : gridRisks(options, market, moves);
}

/** Each position is valued by its default method. An exotic is simulated where it has none, or where that refuses. */
export function* measurePositions(
  positions: readonly Position[],
  market: Market,
  moves: readonly RiskFactor[],
  settings: BookPaths,
): Steps<MeasuredPosition[]> {
  const distinct = new Map<string, Instrument>();
  const owners = new Map<Instrument, Position>();
  const instruments = positions.map((position) => {
    const own = instrumentOn(market.curves, position);
    const key = JSON.stringify(own);
    const instrument = distinct.get(key) ?? own;
    distinct.set(key, instrument);
    owners.set(instrument, position);
    return instrument;
  });
  const byExpiry = [...distinct.values()].sort((a, b) => a.years - b.years);
  const simulated = byExpiry.filter((instrument) => needsPaths(instrument, market));
  const valued: Instrument[] = byExpiry.filter((instrument) => !needsPaths(instrument, market));
  const columns = [...groupBy(valued, (instrument) => JSON.stringify({ ...instrument, strike: 0 })).values()];
  const share = simulated.length > 0 ? 0.2 : 1;

  const found = new Map<Instrument, UnitRisk[]>();
  for (const [done, column] of columns.entries()) {
    const [start, end] = [done, done + 1].map((count) => (share * count) / columns.length);
    try {
      const risks = yield* stage(columnRisks(column, market, moves), start, end);
      column.forEach((instrument, i) => found.set(instrument, [risks[i]]));
    } catch (error) {
      if (!(error instanceof NoAnswerError)) throw error;
      if (column.every(canSimulate)) simulated.push(...column);
      else throw new NoAnswerError(`${nameOf(owners.get(column[0]) as Position)}: ${error.message}`);
    }
  }
  for (const [exotic, batches] of yield* stage(simulateBook(simulated, market, moves, settings), share, 1))
    found.set(exotic, batches);

  return positions.map((position, i) => ({
    position,
    quantity: position.quantity,
    batches: found.get(instruments[i]) as UnitRisk[],
  }));
}

function nameOf({ type, expiry }: Position): string {
  return `${quote("type", type)}, ${quote("expiry", expiry > MOST_YEARS ? spellDate(expiry) : expiry)}`;
}
