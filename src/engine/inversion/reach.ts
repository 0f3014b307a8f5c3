import { type Law, realCumulant } from "../models/law";

/** Stands for an infinite edge, with room left to square it twice. */
export const FARTHEST = 1e60;
/** The middle of the range that `reach` accepts, as a multiple of its lower end. */
export const AIM = 1.22;

/**
 * The distance, at most `limit`, at which `gap` is between `least` and 1.5 times that.
 * `gap` rises from 0, like a square at first and later at any rate. Its last call is at the distance returned.
 */
export function reach(gap: (distance: number) => number, least: number, limit: number, guess: number): number {
  let tooShort = 0;
  let tooLong = Infinity;
  let distance = limit < AIM * guess ? limit : guess;
  for (let tries = 0; tries < 200; tries++) {
    const found = gap(distance);
    if (found <= 1.5 * least) {
      if (found >= least || distance === limit) return distance;
      tooShort = distance;
    } else tooLong = distance;

    const scaled = distance * Math.min(Math.sqrt((AIM * least) / Math.max(found, 0)), 1e6);
    const isBracketed = tooShort > 0 && tooLong < Infinity;
    if (isBracketed && (tries % 2 === 1 || !(scaled > tooShort && scaled < tooLong)))
      distance = Math.sqrt(tooShort * tooLong);
    else distance = Math.min(scaled > distance / 30 ? scaled : distance / 30, limit);
  }
  gap(tooShort);
  return tooShort;
}

export interface Width {
  readonly halfWidth: number;
  /** How much higher K is at each end than at the centre. */
  readonly below: number;
  readonly above: number;
}

/**
 * How far either side of `centre` the law keeps to one scale: about three over the deviation of the law tilted there,
 * and at most `share` of the way to an edge of the strip.
 */
export function widthAround(law: Law, centre: number, cumulant: number, share: number, guess: number): Width {
  const width = { halfWidth: NaN, below: NaN, above: NaN };
  const gap = (distance: number): number => {
    width.halfWidth = distance;
    width.below = realCumulant(law, centre - distance) - cumulant;
    width.above = realCumulant(law, centre + distance) - cumulant;
    return width.below + width.above;
  };
  reach(gap, 7, Math.min(share * (centre - law.lower), share * (law.upper - centre), FARTHEST), guess);
  return width;
}
