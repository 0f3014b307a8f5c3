import { groupBy } from "../../core/group-by";
import { stage, type Steps } from "../../core/steps";
import { stepsUnlessNoAnswer } from "../../core/unless-no-answer";
import { type Curves, forwardAt } from "../../curves/curves";
import { isTouched, withSide } from "../../instruments/barriers";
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

/** A barrier that the spot has reached leaves a vanilla, or nothing. Any rebate was paid at the touch. */
function liveInstrument(position: Position, curves: Curves): Instrument | undefined {
  const instrument = withSide(instrumentOf(position, forwardAt(curves, position.years)), curves.spot);
  if (instrument.kind !== "barrier" || !isTouched(instrument, curves.spot)) return instrument;
  const { type, strike, years, isIn } = instrument;
  return isIn ? { kind: "european", type, isDigital: false, strike, years } : undefined;
}

function needsPaths(instrument: Instrument, market: Market): instrument is Instrument<Exotic> {
  return isExotic(instrument) && !defaultMethod(instrument, market);
}

/** Refuses a book that is too much work, before any is done. */
export function checkWork(positions: readonly Position[], market: Market, settings: BookPaths): void {
  const instruments = positions.flatMap((position) => liveInstrument(position, market.curves) ?? []);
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
  const instruments = positions.map((position) => liveInstrument(position, market.curves));
  const live = instruments.filter((instrument) => instrument !== undefined).sort((a, b) => a.years - b.years);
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

  const nothing = [{ value: 0, delta: 0, derivatives: factors.map(() => 0) }];
  return positions.map((position, i) => {
    const instrument = instruments[i];
    return { position, quantity: position.quantity, batches: (instrument && found.get(instrument)) ?? nothing };
  });
}
