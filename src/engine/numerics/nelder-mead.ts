import { nelderMead as downhillSimplex } from "fmin";
import type { Steps } from "../core/steps";

export interface NelderMeadSettings {
  /** The size of the first simplex, for all coordinates or for each. A negative step goes down. 0.1 by default. */
  readonly step?: number | readonly number[];
  /** The search ends when a restart gains less than this. 1e-8 by default. */
  readonly tolerance?: number;
  /** A simplex has not shrunk enough until its two best points lie within this share of a step. 0.01 by default. */
  readonly resolution?: number;
  /** 1,000 per coordinate by default. */
  readonly maxEvaluations?: number;
  /** What the progress reports say. */
  readonly label?: string;
}

export interface Minimum {
  readonly point: number[];
  /** Infinity where the objective was nowhere finite. */
  readonly value: number;
  readonly converged: boolean;
}

const BURST_MILLISECONDS = 50;
/** fmin subtracts values from each other, so it must not see Infinity or NaN. */
const WORST = 1e300;
const INTERRUPTION = new Error("The burst is over.");

/**
 * Minimises by the downhill simplex method, restarting from the best point until that gains nothing, since a
 * simplex can collapse short of the minimum. Where the objective is not finite, the point counts as forbidden.
 */
export function* nelderMead(
  objective: (point: readonly number[]) => number,
  start: readonly number[],
  settings: NelderMeadSettings = {},
): Steps<Minimum> {
  const {
    step = 0.1,
    tolerance = 1e-8,
    resolution = 0.01,
    maxEvaluations = 1000 * start.length,
    label = "Searching",
  } = settings;
  // fmin has one tolerance for values and for coordinates, so it gets both in units of their own.
  const steps = start.map((_, i) => (typeof step === "number" ? step : step[i]) * resolution);
  let best = { point: [...start], value: Infinity };
  let evaluations = 0;

  function evaluate(point: number[]): number {
    const value = objective(point);
    evaluations++;
    if (!Number.isFinite(value)) return WORST;
    if (value < best.value) best = { point, value };
    return Math.min(value / tolerance, WORST);
  }

  /**
   * One run of fmin; false if the evaluations ran out. fmin cannot pause, so a burst ends by throwing, and the next
   * replays the recorded values to rebuild the same simplex. The result therefore never depends on the clock.
   */
  function* descend(origin: readonly number[]): Steps<boolean> {
    const recorded: number[] = [];
    while (evaluations < maxEvaluations) {
      let calls = 0;
      let burstEnd: number | undefined;
      const replayed = (offsets: number[]): number => {
        if (calls === recorded.length) {
          burstEnd ??= Date.now() + BURST_MILLISECONDS;
          if (evaluations >= maxEvaluations || Date.now() > burstEnd) throw INTERRUPTION;
          recorded.push(evaluate(origin.map((value, i) => value + offsets[i] * steps[i])));
        }
        return recorded[calls++];
      };
      try {
        const zeros = origin.map(() => 0);
        downhillSimplex(replayed, zeros, { zeroDelta: 1 / resolution, minErrorDelta: 1, maxIterations: Infinity });
        return true;
      } catch (error) {
        if (error !== INTERRUPTION) throw error;
      }
      yield { fraction: evaluations / maxEvaluations, label };
    }
    return false;
  }

  evaluate(best.point);
  if (start.length === 0) return { ...best, converged: best.value < Infinity };
  for (;;) {
    const before = best.value;
    if (!(yield* descend(best.point)) || best.value === Infinity) return { ...best, converged: false };
    if (before - best.value < tolerance) return { ...best, converged: true };
    yield { fraction: evaluations / maxEvaluations, label };
  }
}
