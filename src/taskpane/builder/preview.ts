import { distributionOf, moments, pdf } from "../../engine/services/distributions";
import { NoAnswerError } from "../../engine/services/errors";
import { createModel, type Model } from "../../engine/services/models";
import { smile } from "../../engine/services/prices";
import type { Steps } from "../../engine/services/steps";

export interface PreviewRequest {
  readonly model: Model;
  readonly years: number;
}

/** A value is NaN where it has no answer that can be trusted, which leaves a gap in the plot. */
export interface PreviewPoint {
  readonly x: number;
  readonly y: number;
  /** The same for the family's example, which shows how far the model has moved. */
  readonly example: number;
}

export interface Preview {
  /** Implied volatility by strike, where the forward is 100. */
  readonly smile: readonly PreviewPoint[];
  readonly density: readonly PreviewPoint[];
}

const FORWARD = 100;
const POINTS = 61;
/** In deviations of the log return. */
const [SMILE_REACH, DENSITY_REACH] = [2, 3.5];

function orGap(compute: () => number): number {
  try {
    return compute();
  } catch (error) {
    if (error instanceof NoAnswerError) return NaN;
    throw error;
  }
}

export function* preview({ model, years }: PreviewRequest): Steps<Preview> {
  const example = createModel({ ...model, values: model.family.example });
  const deviationOf = (one: Model): number => orGap(() => moments(distributionOf(one, years)).deviation) || 0;
  const deviation = Math.max(deviationOf(model), deviationOf(example));
  const pointAt = (x: number, valueOf: (one: Model, x: number) => number): PreviewPoint => ({
    x,
    y: orGap(() => valueOf(model, x)),
    example: orGap(() => valueOf(example, x)),
  });

  const [vols, densities]: PreviewPoint[][] = [[], []];
  for (let i = 0; i < POINTS; i++) {
    const offset = deviation * ((2 * i) / (POINTS - 1) - 1);
    const strike = FORWARD * Math.exp(Math.min(SMILE_REACH, 1 / deviation) * offset);
    vols.push(pointAt(strike, (one) => smile(one, { spot: FORWARD, strike, years, rate: 0, dividend: 0 })));
    densities.push(pointAt(DENSITY_REACH * offset, (one, x) => pdf(distributionOf(one, years), x)));
    yield { fraction: i / POINTS, label: "Drawing" };
  }
  return { smile: vols, density: densities };
}
