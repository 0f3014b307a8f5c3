// For an induction whose one solve serves every spot and strike: what is kept, and how far each reading refines it.
import { BoundedCache } from "../../core/bounded-cache";
import { NoAnswerError, quote } from "../../core/errors";
import type { Steps } from "../../core/steps";
import type { Contract, Instrument } from "../../instruments/instrument";
import type { Model } from "../../models/model";
import type { Market } from "../market";
import type { Method, Valuation } from "../method";

/** Refining goes on to this share of the allowed error, while it can. */
const AIM = 0.5;

const modelNumbers = new WeakMap<Model, number>();
let modelCount = 0;

/** Remembers what was prepared for the latest problems. `terms` is all that one depends on besides its model. */
export function problemCache<Prepared>(): (model: Model, terms: unknown, prepare: () => Prepared) => Prepared {
  const cache = new BoundedCache<string, Prepared>(64);
  return (model, terms, prepare) => {
    if (!modelNumbers.has(model)) modelNumbers.set(model, modelCount++);
    return cache.get(JSON.stringify([modelNumbers.get(model), terms]), prepare);
  };
}

/** Takes values at a series of levels of refinement to one value. A level that is too large to try gives undefined. */
export type Refiner = <Level>(
  levels: readonly Level[],
  valueAt: (level: Level) => Steps<Valuation | undefined>,
  allowed: number,
  model: Model,
) => Steps<Valuation>;

/** Solves each level only once. */
export function solvedOnce<Level, Solved>(solve: (level: Level) => Steps<Solved>): (level: Level) => Steps<Solved> {
  const known = new Map<Level, Solved>();
  return function* (level) {
    const solved = known.get(level) ?? (yield* solve(level));
    known.set(level, solved);
    return solved;
  };
}

/** Goes on until two levels agree, and refuses if none do. The error is their difference, which is the coarser one's error. */
const checked: Refiner = function* (levels, valueAt, allowed, model) {
  let best: Valuation = { value: NaN, error: NaN };
  for (const level of levels) {
    const finer = yield* valueAt(level);
    if (!finer) break;
    best = { ...finer, error: finer.error + Math.abs(finer.value - best.value) };
    if (best.error <= AIM * allowed) break;
  }
  if (best.error <= allowed) return best;
  throw new NoAnswerError(
    `${quote("model", model.family.name)}: the value did not settle to within ${+allowed.toPrecision(2)}. ` +
      "The law is too near a set of atoms, or too wide, for the finest grid. Use EXOTIC on dates, which simulates.",
  );
};

const rough: Refiner = function* (levels, valueAt) {
  return (yield* valueAt(levels[0])) ?? { value: NaN, error: NaN };
};

/** A method's checked value and its rough ones, from one valuation that takes either way to refine. */
export function refinedValues<Kind extends Contract>(
  valueOf: (option: Instrument<Kind>, market: Market, refine: Refiner) => Steps<Valuation>,
): Pick<Method<Kind>, "value" | "roughValues"> {
  return {
    value: (option, market) => valueOf(option, market, checked),
    *roughValues(column, market) {
      const values = [];
      for (const option of column) values.push((yield* valueOf(option, market, rough)).value);
      return values;
    },
  };
}
