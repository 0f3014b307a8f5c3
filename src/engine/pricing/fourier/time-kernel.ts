import type { Inverter } from "../../inversion/inverter";
import { type Kernel, TAIL, VANILLA } from "../../inversion/kernels";
import { realCumulant } from "../../models/law";
import { lawOf, type Model } from "../../models/model";
import { Complex } from "../../numerics/complex";
import { BACKWARD, CENTRAL, FORWARD, type Stencil } from "../../numerics/stencils";

export interface TimeKernels {
  readonly vanilla: Kernel;
  readonly digital: Kernel;
}

/** Of the years to expiry. */
const TIME_STEP = 2e-4;

/** A Lévy cumulant is proportional to time. Any other is smooth between its knots, and time runs down through them. */
function stencilFor({ family, values }: Model, years: number): Stencil {
  if (family.levy) return [[0, TIME_STEP]];
  const knots = family.knots?.(values) ?? [];
  const margin = 4 * TIME_STEP * years;
  if (knots.some((knot) => knot >= years && knot - years < margin)) return BACKWARD;
  return knots.some((knot) => Math.abs(knot - years) < margin) ? FORWARD : CENTRAL;
}

const known = new WeakMap<Inverter, TimeKernels>();
const [growth, cumulant] = [new Complex(), new Complex()];

/**
 * The kernels for the derivative of a call, and of P(X > x), in the years to expiry at a fixed moneyness: the usual ones
 * times ∂K/∂t of the law with unit mean. That factor vanishes at 0 and 1, and so removes their poles.
 */
export function timeKernels(model: Model, years: number, inverter: Inverter): TimeKernels {
  let kernels = known.get(inverter);
  if (kernels) return kernels;
  const step = TIME_STEP * years;
  const laws = stencilFor(model, years).map(([offset, weight]) => {
    const law = lawOf(model, years + offset * step);
    return { law, logMean: realCumulant(law, 1), weight: weight / step };
  });
  const inTime = (kernel: Kernel): Kernel => ({
    weigh(s, out) {
      growth.set(0, 0);
      for (const { law, logMean, weight } of laws) growth.add(law.cumulant(s, cumulant).add(s, -logMean), weight);
      return kernel.weigh(s, out).times(growth);
    },
    poles: [],
    hasCuts: true,
  });
  known.set(inverter, (kernels = { vanilla: inTime(VANILLA), digital: inTime(TAIL) }));
  return kernels;
}
