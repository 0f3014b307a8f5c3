// Jumps above a size epsilon are drawn one by one, and a normal draw stands in for the diffusion and the smaller
// jumps, with their variance: Asmussen and Rosiński's correction (Azzone §1.12).
import type { Steps } from "../core/steps";
import { realCumulant } from "../models/law";
import type { Model } from "../models/model";
import type { Sampler, TimeGrid } from "../models/samplers/sampler";
import { forEachIncrement, type Increment, isRandom } from "./increments";
import { type LargeJumps, tabulateJumps } from "./tabulate-jumps";

interface StepLaw {
  readonly drift: number;
  readonly deviation: number;
  readonly jumps: LargeJumps | undefined;
}

/** Unless it is given, epsilon leaves this many jumps on a path, and at least this many on each step. */
const JUMPS_A_PATH = 128;
const JUMPS_A_STEP = 8;
/** Of a step's deviation: epsilon goes no lower by itself. */
const SMALLEST_JUMP = 1e-4;

function stepLaw(increment: Increment, steps: number, epsilon: number | undefined): StepLaw {
  const { law, variance } = increment;
  const smallest = epsilon ?? SMALLEST_JUMP * Math.sqrt(variance);
  const enough = epsilon ? Infinity : Math.max(JUMPS_A_STEP, JUMPS_A_PATH / steps);
  const jumps = isRandom(increment) ? tabulateJumps(increment, smallest, enough) : undefined;
  const rest = Math.max(variance - (jumps?.variance ?? 0), 0);
  const jumpGrowth = jumps ? jumps.count * jumps.sizes.meanOf(Math.expm1) : 0;
  // The drift gives the step the law's own E[exp(X)], so the price stays a martingale whatever epsilon is.
  return { drift: realCumulant(law, 1) - rest / 2 - jumpGrowth, deviation: Math.sqrt(rest), jumps };
}

export function* truncationSampler(model: Model, grid: TimeGrid, epsilon: number | undefined): Steps<Sampler> {
  const laws = yield* forEachIncrement(model, grid, (increment) => stepLaw(increment, grid.steps, epsilon));
  return {
    jumps: laws.reduce((total, { jumps }) => total + (jumps?.count ?? 0), 0),
    sample({ steady, spare, increments }) {
      // Time is counted in expected jumps, in which they arrive at rate 1.
      let wait = spare.exponential();
      for (let i = 0; i < laws.length; i++) {
        const { drift, deviation, jumps } = laws[i];
        increments[i] = drift + deviation * steady.normal();
        if (!jumps) continue;
        for (wait -= jumps.count; wait < 0; wait += spare.exponential())
          increments[i] += jumps.sizes.quantile(spare.uniform());
      }
    },
  };
}
