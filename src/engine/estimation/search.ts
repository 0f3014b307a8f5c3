// Scoring steps bring a start close to the minimum in few evaluations. Nelder–Mead finishes, since it needs no slopes
// and so is not stopped by a cusp or a bound.
import { nelderMead } from "../numerics/nelder-mead";
import type { Steps } from "../steps";
import { dot, expectedAxes, type Landscape, moved, slopesAt, strideAlong, type Visit } from "./landscape";

export interface Found extends Visit {
  readonly converged: boolean;
}

const LABEL = "Fitting";
const MOST_SCORING_STEPS = 25;
const LONGEST_STEP = 1.5;
const LEAST_GAIN = 1e-3;
const EVALUATIONS_PER_COORDINATE = 120;

/** Damped steps on the expected curvature (Berndt, Hall, Hall and Hausman 1974). */
export function* approach(landscape: Landscape, start: Visit): Steps<Visit> {
  const { bounds, visit } = landscape;
  let here = start;
  let damping = 1;
  for (let steps = 0; steps < MOST_SCORING_STEPS; steps++) {
    yield { fraction: steps / MOST_SCORING_STEPS, label: LABEL };
    const { point, loss } = here;
    const slopes = slopesAt(landscape, here);
    const { gradient } = slopes;
    const axes = expectedAxes(slopes, (i) => point[i] !== (gradient[i] > 0 ? bounds[i].lowest : bounds[i].highest));
    const directions = axes.map(({ direction }) => direction);
    const stepped = (stretch: number): Visit => {
      const amounts = axes.map(({ direction, curvature }) => -dot(direction, gradient) / (curvature + damping));
      const share = stretch * Math.min(1, LONGEST_STEP / Math.hypot(...amounts));
      return visit(
        moved(
          point,
          directions,
          amounts.map((amount) => share * amount),
        ),
      );
    };

    let next = stepped(1);
    for (let tries = 1; !(next.loss < loss); tries++) {
      if (tries > 5) return here;
      damping *= 5;
      next = stepped(0.5 ** tries);
    }
    // An outlier inflates the expected curvature, and the step then falls short.
    const promised = -dot(
      gradient,
      next.point.map((value, i) => value - point[i]),
    );
    if (loss - next.loss > 0.7 * promised) next = lowest([next, stepped(2.5)]);
    damping /= 4;
    here = next;
    if (loss - here.loss < LEAST_GAIN) break;
  }
  return here;
}

export function lowest<Kind extends Visit>(visits: readonly Kind[]): Kind {
  return visits.reduce((best, visit) => (visit.loss < best.loss ? visit : best));
}

/** Nelder–Mead, in coordinates that are standard errors along the axes, where the valley is round. */
export function* settle(landscape: Landscape, start: Visit, step: number, tolerance: number): Steps<Found> {
  const strides = expectedAxes(slopesAt(landscape, start)).map(strideAlong);
  const visitAt = (amounts: readonly number[]): Visit => landscape.visit(moved(start.point, strides, amounts));
  const { point, converged } = yield* nelderMead(
    (amounts) => visitAt(amounts).loss,
    strides.map(() => 0),
    { step, tolerance, maxEvaluations: EVALUATIONS_PER_COORDINATE * strides.length, label: LABEL },
  );
  return { ...visitAt(point), converged };
}
