// The moves are too small to show in prices from a grid or from paths, and too many. So such an option is repriced along
// each axis of the model, by a step that suits it, and its derivative along a move follows by the chain rule.
import { levelsAt } from "../../calibration/increments";
import { NoAnswerError, quote } from "../../core/errors";
import { ADDITIVE } from "../../models/families/additive";
import type { Values } from "../../models/family";
import { realCumulant } from "../../models/law";
import { lawOf, type Model } from "../../models/model";
import { isInDomain, type Parameter } from "../../models/parameter";
import type { SearchSpace } from "../../models/search-space";
import { Complex } from "../../numerics/complex";
import type { Move } from "./move";
import { isValid, riskParameters } from "./parameter-moves";
import { priceDeviation } from "../../models/price-deviation";

export interface Axis extends Move {
  /** How far a move goes along this axis, for each unit of its size. */
  shareOf(move: Move): number;
}

/**
 * How far a step moves the cumulant, and at most its coordinate as a share of its size. A step of 0.04 is about 2% of
 * the volatility. Knots are many and may sit on a bound, so they step one way only, which needs a far shorter step.
 */
const BOTH_WAYS = { distance: 0.04, share: 0.1 };
const ONE_WAY = { distance: 0.004, share: 0.005 };
const SMALLEST_SIZE = 0.2;
const PROBE = 1e-7;
const MOST_HALVINGS = 12;

/** With knots, only the calibration's coordinates can move one at a time and leave a valid process. */
function spaceOf(model: Model): SearchSpace {
  const { family, values } = model;
  const names = riskParameters(model).map(({ name }) => name);
  if (family.knots && family.searchSpace) {
    const chosen = family.parameters.filter(({ isChosen }) => isChosen).map(({ name }) => [name, values[name]]);
    return family.searchSpace(Object.fromEntries(chosen), family.knots(values));
  }
  return {
    coordinates: names.map((parameter) => ({ parameter, lowest: -Infinity, highest: Infinity })),
    valuesAt: (levels) => ({ ...values, ...Object.fromEntries(names.map((name, i) => [name, levels[i]])) }),
    levelsOf: (moved) => names.map((name) => moved[name] as number),
  };
}

/** Gives how far the law of a model's price at one time lies from this one's, by its cumulant at one frequency. */
export function distanceFrom(model: Model, years: number): (other: Model) => number {
  const s = new Complex(0, 1.5 / priceDeviation(model, years));
  const cumulantOf = (one: Model): Complex => {
    const law = lawOf(one, years);
    return law.cumulant(s, new Complex()).add(s, -realCumulant(law, 1));
  };
  const own = cumulantOf(model);
  return (other) => Math.sqrt(cumulantOf(other).add(own, -1).squaredSize());
}

/** A value near 0 says nothing of a parameter's scale, unless it can never be 0. */
function sizeOf({ family, values }: Model, parameter: string | undefined): number {
  const { name, domain } = family.parameters.find((one) => one.name === parameter) as Parameter;
  return Math.max(Math.abs(values[name] as number), isInDomain(domain, 0) ? SMALLEST_SIZE : 0);
}

/** The axes along which the model can change up to the given time. ADDITIVE has far more weights than there are moves. */
export function axesOf(model: Model, years: number, moves: readonly Move[]): Axis[] {
  if (model.family === ADDITIVE) return moves.map((axis) => ({ ...axis, shareOf: (move) => Number(move === axis) }));
  const { coordinates, levelsOf, valuesAt } = spaceOf(model);
  const points = new Map<Values, number[]>();
  function pointOf({ values }: Model): number[] {
    const point =
      points.get(values) ??
      levelsOf(values).map((level, i, all) => level - (coordinates[i].isIncrement ? all[i - 1] : 0));
    points.set(values, point);
    return point;
  }
  const point = pointOf(model);
  const modelAt = (axis: number, by: number): Model => {
    const moved = point.map((x, i) => (i === axis ? x + by : x));
    return { ...model, values: valuesAt(levelsAt(coordinates, moved)) };
  };
  const distanceTo = distanceFrom(modelAt(0, 0), years);
  const hasKnots = model.family.knots !== undefined;
  const { distance, share } = hasKnots ? ONE_WAY : BOTH_WAYS;

  return coordinates.flatMap(({ parameter }, i): Axis[] => {
    const isAllowed = (by: number): boolean => isValid(modelAt(i, by));
    const speed = distanceTo(modelAt(i, isAllowed(PROBE) ? PROBE : -PROBE)) / PROBE;
    if (hasKnots && speed === 0) return [];
    let step = Math.min(distance / speed, share * (hasKnots ? 1 : sizeOf(model, parameter)));
    for (let halvings = 0; halvings <= MOST_HALVINGS; halvings++, step /= 2) {
      const sides = [step, -step].filter(isAllowed).slice(0, hasKnots ? 1 : 2);
      // Near a bound, a shorter step that goes both ways is worth two halvings.
      if (sides.length < (hasKnots || halvings >= 2 ? 1 : 2)) continue;
      const [down, up] = [Math.min(0, ...sides), Math.max(0, ...sides)];
      const shareOf = (move: Move): number => (pointOf(move.up)[i] - pointOf(move.down)[i]) / move.size;
      return [
        { down: down < 0 ? modelAt(i, down) : model, up: up > 0 ? modelAt(i, up) : model, size: up - down, shareOf },
      ];
    }
    throw new NoAnswerError(
      `${quote("parameter", parameter ?? model.family.name)}: it cannot move either way, so this option has no vega. Try another model.`,
    );
  });
}
