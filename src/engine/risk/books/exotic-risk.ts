import { stage, type Steps } from "../../core/steps";
import { growthAt } from "../../curves/curves";
import type { Terms } from "../../curves/terms";
import type { Exotic } from "../../instruments/instrument";
import type { Model } from "../../models/model";
import type { Market } from "../../pricing/market";
import { Claim, controlOf } from "../../pricing/monte-carlo/claim";
import { watchPaths } from "../../pricing/monte-carlo/watch-paths";
import { type PathSettings, preparePaths } from "../../simulation/paths";
import { schemesOf } from "../../simulation/schemes";
import { axesOf } from "./axes";
import { europeanRisk } from "./european-risk";
import type { Move } from "./move";
import { priceDeviation } from "./price-deviation";

/** The paths are dealt into this many batches. The scatter of a figure over them gives its standard error. */
export const BATCHES = 40;

/** Exotics that are watched on the same dates, and so share their paths. */
export interface ExoticGroup extends PathSettings {
  readonly members: readonly { readonly exotic: Exotic; readonly terms: Terms }[];
}

/** Of the deviation of the log price at expiry: the blur of a barrier, and the step of the spot for delta. */
const BLUR = 0.06;
const SMALLEST_BLUR = 1e-4;

/** One way to value one exotic. */
interface Variant {
  readonly exotic: Exotic;
  readonly terms: Terms;
  readonly blur: number;
}

/** The blur stops well short of the spot, so that a step of the spot never touches the barrier. */
function blurOf(exotic: Exotic, spot: number, deviation: number): number {
  const blur = Math.max(BLUR * deviation, SMALLEST_BLUR);
  const levels = exotic.kind === "barrier" || exotic.kind === "touch" ? [exotic.lower, exotic.upper] : [];
  return Math.min(blur, 0.1, ...levels.map((level) => (level ? Math.abs(spot / level - 1) / 3 : Infinity)));
}

function withSpotMoved({ exotic, terms, blur }: Variant, sign: 1 | -1): Variant {
  const factor = 1 + (sign * blur) / 2;
  return { exotic, blur, terms: { ...terms, spot: factor * terms.spot } };
}

/**
 * For each member and each batch: the value, the delta and the derivative along each move, all on the same random
 * numbers. No barrier may have been touched yet.
 */
export function* exoticRisks(
  { model, curves }: Market,
  group: ExoticGroup,
  moves: readonly Move[],
  count: number,
): Steps<number[][][]> {
  const { spot } = curves;
  const { years, steps, members } = group;
  const exotics = members.map(({ exotic }) => exotic);
  const growths = Float64Array.from({ length: steps + 1 }, (_, date) => growthAt(curves, (years * date) / steps));
  // Of all the schemes, inversion moves its paths most smoothly.
  const scheme = schemesOf(model).find((name) => name === "inversion");
  const basePaths = yield* stage(preparePaths(model, { ...group, scheme }, count), 0, 0);
  const settings = { ...group, scheme, substeps: basePaths.substeps };

  /** A claim for each variant and batch. */
  function* claimsUnder(under: Model, variants: readonly Variant[]): Steps<Claim[][]> {
    const paths = under === model ? basePaths : yield* stage(preparePaths(under, settings, count), 0, 0);
    const claims = variants.map(({ exotic, terms, blur }) =>
      Array.from({ length: BATCHES }, () => new Claim(exotic, terms, blur)),
    );
    yield* watchPaths(paths, growths, exotics, count, (path, index) => {
      for (const batches of claims) batches[index % BATCHES].add(path);
    });
    return claims;
  }

  const deviation = priceDeviation(model, years);
  const blurred = members.map((member) => ({ ...member, blur: blurOf(member.exotic, spot, deviation) }));
  const variants = blurred.flatMap((one) => [{ ...one, blur: 0 }, one, withSpotMoved(one, -1), withSpotMoved(one, 1)]);
  const claims = yield* stage(claimsUnder(model, variants), 0, 0);
  const weights = members.map((_, i) => claims[4 * i].reduce((sum, { weight }) => sum + weight, 0) / BATCHES);
  const meansOf = (batches: readonly Claim[], i: number): number[] => batches.map((one) => one.excessOver(weights[i]));
  const [sharp, base, lower, higher] = [0, 1, 2, 3].map((k) => members.map((_, i) => meansOf(claims[4 * i + k], i)));
  // The control's share of each risk is known exactly, and the paths give only the excess over it.
  const risks = blurred.map(({ exotic, terms, blur }, i) => {
    const vanilla = europeanRisk(model, controlOf(exotic), terms, moves);
    const [value, delta, ...rest] = vanilla.map((figure) => weights[i] * figure);
    return sharp[i].map((excess, batch) => [
      value + excess,
      delta + (higher[i][batch] - lower[i][batch]) / (blur * spot),
      ...rest,
    ]);
  });

  const axes = years > 0 ? axesOf(model, years) : [];
  for (const [done, axis] of axes.entries()) {
    const meansUnder = function* (under: Model): Steps<number[][]> {
      if (under === model) return base;
      return (yield* stage(claimsUnder(under, blurred), done / axes.length, done / axes.length)).map(meansOf);
    };
    const [down, up] = [yield* meansUnder(axis.down), yield* meansUnder(axis.up)];
    const shares = moves.map(axis.shareOf);
    risks.forEach((batches, i) =>
      batches.forEach((risk, batch) => {
        const slope = (up[i][batch] - down[i][batch]) / axis.size;
        shares.forEach((share, move) => (risk[2 + move] += share * slope));
      }),
    );
  }
  return risks;
}
