import type { Steps } from "../core/steps";
import { minimiseInBox, type Quadratic, quadraticValue } from "./box-quadratic";
import { clamp } from "./clamp";

/** Half the sum of squared residuals, with Jᵀr and JᵀJ. */
export interface Linearisation extends Quadratic {
  readonly cost: number;
}

/** A least-squares problem in a box, with coordinates of order one. */
export interface LeastSquares {
  readonly lowest: readonly number[];
  readonly highest: readonly number[];
  /** Infinite where the point is not allowed. */
  cost(point: readonly number[]): number;
  linearise(point: readonly number[]): Linearisation | undefined;
}

export interface Effort {
  readonly iterations: number;
  /** Stop once a step can only remove this fraction of the cost. */
  readonly tolerance: number;
  /** A cost this small is a perfect fit. */
  readonly negligibleCost: number;
}

export interface Minimum {
  readonly point: readonly number[];
  readonly cost: number;
  readonly converged: boolean;
}

const FIRST_DAMPING = 1e-3;
const MOST_DAMPING = 1e12;
/** Keeps a coordinate that has stopped mattering from running to its bound. */
const LEAST_RELATIVE_SCALE = 1e-6;
const LONGEST_STEP = 2;

function damped({ gradient, curvature }: Quadratic, scales: readonly number[], damping: number): Quadratic {
  const floor = LEAST_RELATIVE_SCALE * Math.max(...scales);
  return {
    gradient,
    curvature: curvature.map((row, i) => {
      const copy = row.slice();
      copy[i] += damping * Math.max(scales[i], floor);
      return copy;
    }),
  };
}

/** Levenberg–Marquardt with Nielsen's damping, where each step solves its quadratic model within the box. */
export function* levenbergMarquardt(problem: LeastSquares, start: readonly number[], effort: Effort): Steps<Minimum> {
  const { lowest, highest } = problem;
  let point = start;
  let here = problem.linearise(point);
  if (!here) return { point, cost: Infinity, converged: false };
  let scales = point.map(() => 0);
  let damping = FIRST_DAMPING;
  let growth = 2;
  let smallGains = 0;

  for (let iteration = 0; iteration < effort.iterations; iteration++) {
    const { cost, curvature } = here;
    if (cost <= effort.negligibleCost || damping > MOST_DAMPING || smallGains === 2)
      return { point, cost, converged: true };
    yield { fraction: iteration / (iteration + 10), label: "Fitting" };

    scales = scales.map((scale, i) => Math.max(scale / 2, curvature[i][i]));
    const step = minimiseInBox(
      damped(here, scales, damping),
      point.map((x, i) => Math.max(lowest[i] - x, -LONGEST_STEP)),
      point.map((x, i) => Math.min(highest[i] - x, LONGEST_STEP)),
    );
    const promised: number = -quadraticValue(here, step);
    const next = point.map((x, i) =>
      step[i] === highest[i] - x
        ? highest[i]
        : step[i] === lowest[i] - x
          ? lowest[i]
          : clamp(x + step[i], lowest[i], highest[i]),
    );
    const there: Linearisation | undefined = promised > 0 ? problem.linearise(next) : undefined;
    const gain = there ? cost - there.cost : -Infinity;
    const isSmall = promised <= effort.tolerance * cost && gain <= effort.tolerance * cost;
    smallGains = isSmall ? smallGains + 1 : 0;
    if (there && gain > 0) {
      [point, here, growth] = [next, there, 2];
      damping *= Math.max(0.1, 1 - (2 * (gain / promised) - 1) ** 3);
    } else {
      damping *= growth;
      growth *= 2;
    }
  }
  return { point, cost: here.cost, converged: false };
}
