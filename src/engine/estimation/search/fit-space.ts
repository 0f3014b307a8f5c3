import { InputError } from "../../core/errors";
import type { Shape, Values } from "../../models/family";
import { type Law, realCumulant } from "../../models/law";
import { createModel, lawOf, type Model, type PartialModel, realWorldDrift } from "../../models/model";
import { boxSpace } from "../../models/search-space";
import { clamp } from "../../numerics/clamp";
import { Complex } from "../../numerics/complex";
import type { Candidate } from "../criteria/criterion";
import type { Sample } from "../sample/sample";

export type Point = readonly number[];

export interface Bounds {
  readonly parameter?: string;
  readonly lowest: number;
  readonly highest: number;
  /** True where the bounds only stop a runaway, and are no natural limits. */
  readonly isScaled?: boolean;
}

/**
 * The free parameters as coordinates in which a step of 1 changes the law markedly. The last is the mean return,
 * unless the drift is held: the data fix the mean whatever the other parameters are, which is not so of the drift.
 */
export interface FitSpace {
  readonly bounds: readonly Bounds[];
  pointFor(shape: Shape): Point;
  /** The same space with the drift as its last coordinate, for a law whose cusp the data fix more tightly still. */
  byDrift(): FitSpace;
  /** The point of this space with the candidate's drift, and otherwise the same coordinates. */
  placed(point: Point, candidate: Candidate): Point;
  /** Throws where the parameters break one of the family's conditions. */
  modelAt(point: Point): Model;
  /** Undefined there. */
  candidateAt(point: Point): Candidate | undefined;
}

/** The families' ranges suit option prices. Short periods and calm assets need this much room around the guess. */
const ROOM = 12;
const NUDGE = 1e-6;
const PROBED_FREQUENCIES = [0.3, 1, 3];

/** K′(0), by a complex step. */
export function meanOf(law: Law): number {
  return law.cumulant(new Complex(0, NUDGE), new Complex()).im / NUDGE;
}

/** The largest gap between two characteristic functions, at frequencies that suit returns of this scale. */
function gapBetween(first: Law, second: Law, scale: number): number {
  const gaps = PROBED_FREQUENCIES.map((frequency) => {
    const [one, other] = [first, second].map((law) =>
      law.cumulant(new Complex(0, frequency / scale), new Complex()).exp(),
    );
    return one.add(other, -1).squaredSize();
  });
  return Math.sqrt(Math.max(...gaps));
}

export function withinBounds(bounds: readonly Bounds[], point: Point): Point {
  return point.map((value, i) => clamp(value, bounds[i].lowest, bounds[i].highest));
}

/** `typical` is a shape near the answer, which sets the coordinates' units and bounds. */
export function fitSpace(held: PartialModel, sample: Sample, typical: Shape, isByMean = true): FitSpace {
  const { family } = held;
  const { years } = typical;
  const space = family.searchSpace?.(held.values, []) ?? boxSpace(family.parameters, held.values);
  const parameters = space.coordinates.map(({ parameter }) => family.parameters.find(({ name }) => name === parameter));
  const isLog = parameters.map((parameter) => (parameter?.search?.[0] ?? 0) > 0);
  // A parameter with an upper limit is a pure number, whose range holds for any data.
  const isScaled = parameters.map((parameter) => parameter?.domain.max === Infinity);
  const isDriftFree = held.mu === undefined && held.location === undefined;

  function levelsFor(shape: Shape): number[] {
    const guess = family.guess(shape, [], held.values);
    const levels = space.levelsOf(guess);
    const clamped = space.valuesAt(levels);
    return parameters.map((parameter, i) => {
      if (!parameter || !isScaled[i]) return levels[i];
      const [wanted, got] = [guess, clamped].map((values: Values) => values[parameter.name] as number);
      return levels[i] + (isLog[i] ? Math.log(wanted / got) : wanted - got);
    });
  }

  const origin = levelsFor(typical);
  const lawAt = (levels: readonly number[]): Law => family.law(space.valuesAt(levels), years);
  const units = space.coordinates.map(({ lowest, highest }, i) => {
    if (isLog[i]) return 1;
    if (!isScaled[i]) return (highest - lowest) / 2;
    const nudged = origin.map((level, j) => (j === i ? level + NUDGE : level));
    const unit = NUDGE / gapBetween(lawAt(origin), lawAt(nudged), sample.scale);
    return Number.isFinite(unit) ? unit : 1;
  });
  const bounds: Bounds[] = space.coordinates.map(({ parameter, lowest, highest }, i) => {
    const [low, high, middle] = [lowest, highest, origin[i]].map((level) => level / units[i]);
    if (!isScaled[i]) return { parameter, lowest: low, highest: high };
    return { parameter, lowest: Math.min(low, middle - ROOM), highest: Math.max(high, middle + ROOM), isScaled: true };
  });
  if (isDriftFree) bounds.push({ lowest: -Infinity, highest: Infinity });

  const offsetOf = (law: Law): number => (isByMean ? meanOf(law) : 0);

  function build(point: Point): Candidate & { model: Model } {
    const inside = withinBounds(bounds, point);
    const model = createModel({ ...held, values: space.valuesAt(units.map((unit, i) => unit * inside[i])) });
    const law = lawOf(model, years);
    const drift = isDriftFree ? inside[units.length] * sample.scale - offsetOf(law) : realWorldDrift(held, law, years);
    return { model, law, drift };
  }

  return {
    bounds,
    pointFor(shape) {
      const point = levelsFor(shape).map((level, i) => level / units[i]);
      const mean = shape.skewness === 0 ? sample.centre : sample.mean;
      return withinBounds(bounds, isDriftFree ? [...point, mean / sample.scale] : point);
    },
    byDrift: () => fitSpace(held, sample, typical, false),
    placed: (point, { law, drift }) =>
      point.map((value, i) => (i < units.length ? value : (drift + offsetOf(law)) / sample.scale)),
    modelAt(point) {
      const { model, law, drift } = build(point);
      if (!isDriftFree) return model;
      if (family.leadsWithLocation) return { ...model, location: drift / years };
      return { ...model, mu: (drift + realCumulant(law, 1)) / years };
    },
    candidateAt(point) {
      try {
        return build(point);
      } catch (error) {
        if (error instanceof InputError) return undefined;
        throw error;
      }
    },
  };
}
