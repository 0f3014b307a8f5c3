import type { Family } from "../family";
import { checkFiniteForward, type Clocked, clockMargin, temperedClockLaw } from "../laws/tempered-clock";
import { ABOVE_ZERO, ANY, type Parameter } from "../parameter";
import { boxSpace, type SearchSpace } from "../search-space";
import { GAMMA_CLOCK, subordination } from "../samplers/subordination";
import { CLOCK_SIGMA, guessClocked } from "./clock-family";

type Vg5 = { delta: number; sigma: number; alpha: number; theta: number };

const PARAMETERS: readonly Parameter[] = [
  { name: "delta", meaning: "Drift of the Brownian motion; sets the skew", domain: ANY, search: [-20, 20] },
  CLOCK_SIGMA,
  {
    name: "alpha",
    meaning: "Shape of the gamma clock per year",
    aliases: ["shape"],
    domain: ABOVE_ZERO,
    search: [0.01, 1e5],
  },
  { name: "theta", meaning: "Scale of the gamma clock", aliases: ["scale"], domain: ABOVE_ZERO, search: [1e-6, 1e3] },
];

/** The clock runs at alpha·theta years a year, and is otherwise VG's. */
function asVg({ delta, sigma, alpha, theta }: Vg5): Clocked {
  return { sigma: sigma * Math.sqrt(alpha * theta), nu: 1 / alpha, theta: delta * alpha * theta };
}

/** Only alpha, delta·theta and sigma²·theta show in the law, so theta is tied to 1/alpha unless sigma or theta is held. */
function searchSpace(held: Partial<Vg5>): SearchSpace<Vg5> {
  if (held.sigma !== undefined || held.theta !== undefined) return boxSpace(PARAMETERS, held);
  const space = boxSpace<Vg5>(PARAMETERS, { ...held, theta: 1 });
  return {
    ...space,
    valuesAt(levels) {
      const values = space.valuesAt(levels);
      return { ...values, theta: 1 / values.alpha };
    },
  };
}

export const VG5: Family<Vg5> = {
  name: "VG5",
  title: "Five-parameter variance gamma",
  summary: "Nzokem's variance gamma, whose clock has its own shape and scale.",
  leadsWithLocation: true,
  parameters: PARAMETERS,
  example: { delta: -0.05, sigma: 0.1, alpha: 10, theta: 0.25 },
  check: (values) => checkFiniteForward(0, asVg(values), values, "theta·(delta + sigma²/2) < 1"),
  law: (values, years) => temperedClockLaw(0, asVg(values), years),
  levy: {
    diffusionVariance: () => 0,
    esscher: (values, tilt) => ({
      ...values,
      delta: values.delta + values.sigma ** 2 * tilt,
      theta: values.theta / clockMargin(0, asVg(values), tilt),
    }),
  },
  scheme: { name: "exact", sampler: (values, grid) => subordination(GAMMA_CLOCK, asVg(values), grid) },
  guess(shape, _expiries, held) {
    const vg = guessClocked(shape);
    const alpha = held.alpha ?? 1 / vg.nu;
    const speed = held.theta !== undefined ? alpha * held.theta : held.sigma ? (vg.sigma / held.sigma) ** 2 : 1;
    return { delta: vg.theta / speed, sigma: vg.sigma / Math.sqrt(speed), alpha, theta: speed / alpha };
  },
  searchSpace,
};
