// k = k̄·t^β and η = η̄·t^δ, under Azzone's Theorem 4.2: shared by ATSPOWER and ATSCLOCK.
import { check } from "../../core/errors";
import { clamp } from "../../numerics/clamp";
import type { Shape } from "../family";
import type { Law } from "../law";
import { ABOVE_ZERO, ANY, AT_LEAST_ZERO, type Parameter } from "../parameter";
import { boxSpace, type Coordinate, type SearchSpace } from "../search-space";
import { atsLaw, DEFAULT_ALPHA, guessSlice } from "./ats-shared";
import { CLOCK_VARIANCE, ETA } from "./clock-family";

export type PowerScaling = { alpha: number; k: number; beta: number; eta: number; delta: number };

export const SCALING_PARAMETERS: readonly Parameter[] = [
  { ...CLOCK_VARIANCE, meaning: "Convexity of the smile at time 1", search: [1e-4, 1e4] },
  { name: "beta", meaning: "Power of time in the convexity", domain: AT_LEAST_ZERO },
  { ...ETA, meaning: "Skew of the smile at time 1", domain: ABOVE_ZERO, search: [1e-3, 1e3] },
  { name: "delta", meaning: "Power of time in the skew", domain: { ...ANY, max: 0, excludesMax: false } },
];

const highestBeta = (alpha: number): number => 1 / (1 - alpha / 2);
const deepestDelta = (alpha: number, beta: number): number =>
  alpha === 0 ? beta : Math.min(beta, (1 - beta * (1 - alpha)) / alpha);

export function checkScaling({ alpha, beta, delta }: Omit<PowerScaling, "k" | "eta">): void {
  const most = highestBeta(alpha);
  check(beta <= most, "beta", beta, `must be at most 1/(1 − alpha/2) = ${most.toPrecision(6)} (Azzone's Theorem 4.2)`);
  const depth = deepestDelta(alpha, beta);
  const rule = `must be above −min(beta, (1 − beta·(1 − alpha))/alpha) = ${(-depth).toPrecision(6)} (Azzone's Theorem 4.2)`;
  check(delta > -depth || delta === 0, "delta", delta, rule);
}

export function powerLaw({ alpha, k, beta, eta, delta }: PowerScaling, sigma: number, time: number): Law {
  return atsLaw(alpha, { sigma, k: k * time ** beta, eta: eta * time ** delta }, time);
}

/** For a process whose clock reads `time` after `shape.years`. */
export function guessScaling(shape: Shape, time: number, held: Partial<PowerScaling>): PowerScaling {
  const { alpha = DEFAULT_ALPHA, beta = 0.95, delta = -0.45 * beta } = held;
  const slice = guessSlice(shape);
  const k = (slice.k * time) / shape.years;
  return { alpha, k: k / time ** beta, beta, eta: slice.eta / time ** delta, delta };
}

/** Keeps a fit off the open end of delta's range. */
const INSIDE = 1e-6;

/** The parameters' own ranges, then beta, then delta as a share of the range that beta leaves it. */
export function scalingSpace<Own extends PowerScaling>(
  parameters: readonly Parameter[],
  held: Partial<Own>,
): SearchSpace<Own> {
  const alpha = held.alpha ?? DEFAULT_ALPHA;
  const box = boxSpace<Own>(parameters, { ...held, alpha });
  const depth = -(held.delta ?? 0);
  const lowest = depth && depth + INSIDE;
  const highest = Math.min(highestBeta(alpha), (1 - alpha * lowest) / (1 - alpha));
  if (held.beta !== undefined) checkScaling({ alpha, beta: held.beta, delta: -depth });
  else check(lowest < highest, "delta", held.delta, "must be above −1 (Azzone's Theorem 4.2)");

  const powers: Coordinate[] = [];
  if (held.beta === undefined) powers.push({ parameter: "beta", lowest, highest });
  if (held.delta === undefined) powers.push({ parameter: "delta", lowest: 0, highest: 1 - INSIDE });
  const first = box.coordinates.length;
  return {
    coordinates: [...box.coordinates, ...powers],
    valuesAt(levels) {
      const beta = held.beta ?? levels[first];
      return {
        ...box.valuesAt(levels),
        beta,
        delta: held.delta ?? 0 - levels[first + powers.length - 1] * deepestDelta(alpha, beta),
      };
    },
    levelsOf(values) {
      const share = clamp(-values.delta / deepestDelta(alpha, values.beta) || 0, 0, 1);
      return [...box.levelsOf(values), ...powers.map(({ parameter }) => (parameter === "beta" ? values.beta : share))];
    },
  };
}
