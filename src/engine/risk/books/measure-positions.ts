import { groupBy } from "../../core/group-by";
import { stage, type Steps } from "../../core/steps";
import { stepsUnlessNoAnswer } from "../../core/unless-no-answer";
import { type Curves, forwardAt } from "../../curves/curves";
import { type Exotic, type Instrument, isExotic } from "../../instruments/instrument";
import { instrumentOf, type Position } from "../../instruments/position";
import type { Market } from "../../pricing/market";
import { defaultMethod } from "../../pricing/value";
import type { Holding, RiskFactor } from "./risk-report";
import { type BookPaths, checkSimulation, simulateBook } from "./simulated-book";
import type { UnitRisk } from "./unit-risk";
import { valuedRisks } from "./valued-risks";

/** A position, with the risk of one unit of it. */
export interface MeasuredPosition extends Holding {
  readonly position: Position;
}

/** One unit of a position on today's curves. Its terms then hold on any other market. */
export function instrumentOn(curves: Curves, position: Position): Instrument {
  return instrumentOf(position, curves.spot, forwardAt(curves, position.years));
}

function needsPaths(instrument: Instrument, market: Market): instrument is Instrument<Exotic> {
  return isExotic(instrument) && !defaultMethod(instrument, market);
}

/** Refuses a book that is too much work, before any is done. */
export function checkWork(positions: readonly Position[], market: Market, settings: BookPaths): void {
  const instruments = positions.map((position) => instrumentOn(market.curves, position));
  checkSimulation(
    instruments.filter((instrument) => needsPaths(instrument, market)),
    settings,
  );
}

/** Each position is valued by its default method. An exotic is simulated where it has none, or where that refuses. */
export function* measurePositions(
  positions: readonly Position[],
  market: Market,
  factors: readonly RiskFactor[],
  settings: BookPaths,
): Steps<MeasuredPosition[]> {
  const instruments = positions.map((position) => instrumentOn(market.curves, position));
  const live = [...instruments].sort((a, b) => a.years - b.years);
  const simulated = live.filter((instrument) => needsPaths(instrument, market));
  const valued = live.filter((instrument) => !needsPaths(instrument, market));
  const columns = [...groupBy(valued, (instrument) => JSON.stringify({ ...instrument, strike: 0 })).values()];
  const share = simulated.length > 0 ? 0.2 : 1;

  const found = new Map<Instrument, UnitRisk[]>();
  for (const [done, column] of columns.entries()) {
    const [start, end] = [done, done + 1].map((count) => (share * count) / columns.length);
    const work = stage(valuedRisks(column, market, factors), start, end);
    const exotics = column.filter(isExotic);
    const risks = yield* exotics.length > 0 ? stepsUnlessNoAnswer(work) : work;
    if (risks) column.forEach((instrument, i) => found.set(instrument, [risks[i]]));
    else simulated.push(...exotics);
  }
  for (const [exotic, batches] of yield* stage(simulateBook(simulated, market, factors, settings), share, 1))
    found.set(exotic, batches);

  return positions.map((position, i) => ({
    position,
    quantity: position.quantity,
    batches: found.get(instruments[i]) as UnitRisk[],
  }));
}
