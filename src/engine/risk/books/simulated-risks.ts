import { stage, type Steps } from "../../core/steps";
import { termsAt } from "../../curves/curves";
import type { Terms } from "../../curves/terms";
import type { Exotic, Instrument } from "../../instruments/instrument";
import type { Model } from "../../models/model";
import type { Market } from "../../pricing/market";
import { Claim, controlOf } from "../../pricing/monte-carlo/claim";
import { pathDatesOf, type Schedule } from "../../pricing/monte-carlo/path-dates";
import { watchPaths } from "../../pricing/monte-carlo/watch-paths";
import { preparePaths } from "../../simulation/paths";
import { schemesOf } from "../../simulation/schemes";
import { axesOf } from "./axes";
import type { Move } from "./move";
import { priceDeviation } from "../../models/price-deviation";
import type { UnitRisk } from "./unit-risk";
import { valuedRisks } from "./valued-risks";

/** The paths are dealt into this many batches. The scatter of a figure over them gives its standard error. */
export const BATCHES = 40;

/** Exotics that are watched on the same dates, and so share their paths. */
export interface ExoticGroup extends Schedule {
  readonly seed?: number;
  readonly members: readonly Instrument<Exotic>[];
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

function claimsOf({ exotic, terms, blur }: Variant): Claim[] {
  return Array.from({ length: BATCHES }, () => new Claim(exotic, terms, blur));
}

/** The risk of each member in each batch, all on the same random numbers. No barrier may have been touched yet. */
export function* simulatedRisks(
  market: Market,
  group: ExoticGroup,
  moves: readonly Move[],
  count: number,
): Steps<UnitRisk[][]> {
  const { model, curves } = market;
  const { years, seed, members } = group;
  const dates = pathDatesOf(group, curves);
  // Of all the schemes, inversion moves its paths most smoothly.
  const scheme = schemesOf(model).find((name) => name === "inversion");
  const grid = { years, steps: dates.steps, seed, scheme };
  const basePaths = yield* stage(preparePaths(model, grid, count), 0, 0);
  const settings = { ...grid, substeps: basePaths.substeps };

  function* addPaths(under: Model, claims: readonly Claim[][], fraction: number): Steps<void> {
    const paths = under === model ? basePaths : yield* stage(preparePaths(under, settings, count), fraction, fraction);
    const watching = watchPaths(paths, dates, members, count, (path, index) => {
      for (const batches of claims) batches[index % BATCHES].add(path);
    });
    yield* stage(watching, fraction, fraction);
  }

  const deviation = priceDeviation(model, years);
  const claims = members.map((exotic) => {
    const terms = { ...termsAt(curves, exotic), spot: curves.spot };
    const variant = { exotic, terms, blur: blurOf(exotic, curves.spot, deviation) };
    const [lower, higher] = [claimsOf(withSpotMoved(variant, -1)), claimsOf(withSpotMoved(variant, 1))];
    return { variant, sharp: claimsOf({ ...variant, blur: 0 }), blurred: claimsOf(variant), lower, higher };
  });
  const all = claims.flatMap(({ sharp, blurred, lower, higher }) => [sharp, blurred, lower, higher]);
  yield* addPaths(model, all, 0);

  // The control's share of each risk is known exactly, and the paths give only the excess over it.
  const weights = claims.map(({ sharp }) => sharp.reduce((sum, { weight }) => sum + weight, 0) / BATCHES);
  const controls = members.map((one) => ({ kind: "european", ...controlOf(one), strike: one.strike, years }) as const);
  const controlRisks = yield* stage(valuedRisks(controls, market, moves), 0, 0);
  const risks = claims.map(({ variant, sharp, lower, higher }, i) => {
    const [weight, { value, delta, derivatives }] = [weights[i], controlRisks[i]];
    const spotStep = variant.blur * variant.terms.spot;
    return sharp.map((claim, batch) => ({
      value: weight * value + claim.excessOver(weight),
      delta: weight * delta + (higher[batch].excessOver(weight) - lower[batch].excessOver(weight)) / spotStep,
      derivatives: derivatives.map((derivative) => weight * derivative),
    }));
  });

  function* claimsUnder(under: Model, fraction: number): Steps<Claim[][]> {
    const own = claims.map(({ variant, blurred }) => (under === model ? blurred : claimsOf(variant)));
    if (under !== model) yield* addPaths(under, own, fraction);
    return own;
  }

  const axes = axesOf(model, years, moves);
  for (const [done, axis] of axes.entries()) {
    const down = yield* claimsUnder(axis.down, done / axes.length);
    const up = yield* claimsUnder(axis.up, done / axes.length);
    const shares = moves.map(axis.shareOf);
    risks.forEach((batches, i) =>
      batches.forEach(({ derivatives }, batch) => {
        const slope = (up[i][batch].excessOver(weights[i]) - down[i][batch].excessOver(weights[i])) / axis.size;
        shares.forEach((share, move) => (derivatives[move] += share * slope));
      }),
    );
  }
  return risks;
}
