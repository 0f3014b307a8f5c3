import { NoAnswerError, quote } from "../../core/errors";
import { type Law, realCumulant } from "../law";
import { findTilt } from "./find-tilt";

/** A tilt nearer than this share to the strip's edge leaves parameters that have lost their digits. */
const EDGE_MARGIN = 1e-9;

/**
 * The h at which the law tilted by exp(h·X) grows at `carry`: location + K(h + 1) − K(h) = carry (Salhi 2017, §3.1).
 * `year` is the law over one year.
 */
export function esscherTilt(year: Law, location: number, carry: number): number {
  const growthAt = (tilt: number): number => location + realCumulant(year, tilt + 1) - realCumulant(year, tilt);
  const inside = 1 - EDGE_MARGIN;
  const found = findTilt(growthAt, carry, year.lower * inside, (year.upper - 1) * inside);
  if ("tilt" in found) return found.tilt;
  const [most, mu] = found.nearestGrowth < carry ? ["at most", "higher"] : ["at least", "lower"];
  throw new NoAnswerError(
    `${quote("measure", "esscher")}: this model has none. Its tilts give a growth rate of ${most} ` +
      `${+found.nearestGrowth.toPrecision(6)}, but rate − dividend is ${+carry.toPrecision(12)}. ` +
      `Use "mean", or a ${mu} mu.`,
  );
}
