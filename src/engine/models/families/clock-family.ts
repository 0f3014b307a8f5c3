// What VG, NIG and NTS have in common.
import { type OtherForm, type Shape, tailsOf } from "../family";
import { type Clocked, clockMargin } from "../laws/tempered-clock";
import { ANY, AT_LEAST_ZERO, DIFFUSION_SIGMA, type Parameter } from "../parameter";

export const CLOCK_INDEX: Parameter = {
  name: "alpha",
  meaning: "Stability index of the clock: 0 is VG, 0.5 is NIG",
  domain: { min: 0, max: 1, excludesMax: true },
  search: [0, 0.95],
};

export const CLOCK_SIGMA: Parameter = { ...DIFFUSION_SIGMA, meaning: "Volatility of the Brownian motion" };

export const CLOCK_PARAMETERS: readonly Parameter[] = [
  CLOCK_SIGMA,
  {
    name: "nu",
    meaning: "Variance of the clock per year; sets the kurtosis",
    aliases: ["k", "kappa", "v"],
    domain: AT_LEAST_ZERO,
    search: [1e-5, 100],
  },
  { name: "theta", meaning: "Drift of the Brownian motion; sets the skew", domain: ANY, search: [-20, 20] },
];

export const ETA: Parameter = {
  name: "eta",
  meaning: "Skew: 0 gives a symmetric smile, and more leans it to low strikes",
  domain: ANY,
};
export const CLOCK_VARIANCE: Parameter = {
  name: "k",
  meaning: "Variance of the clock per year; sets the convexity",
  aliases: ["nu", "kappa"],
  domain: AT_LEAST_ZERO,
};

/** From Azzone's (sigma, k, eta). */
export function fromSkewForm(sigma: number, k: number, eta: number): Clocked {
  return { sigma, nu: k, theta: -sigma * sigma * (eta + 0.5) };
}

export const SKEW_FORM: OtherForm<Clocked> = {
  parameters: [CLOCK_SIGMA, CLOCK_VARIANCE, ETA],
  convert: ({ sigma, k, eta }) => fromSkewForm(sigma, k, eta),
};

export function guessClocked(shape: Shape): Clocked {
  const { size, lean } = tailsOf(shape);
  const nu = (size * size) / (3 * shape.variance);
  const theta = lean * Math.sqrt(shape.variance / (3 * nu));
  return { sigma: Math.sqrt(shape.variance - theta * theta * nu), nu, theta };
}

/** Only a clock without variance leaves a Brownian part. */
export function clockedDiffusion({ sigma, nu }: Clocked): number {
  return nu === 0 ? sigma * sigma : 0;
}

export function esscherClocked(alpha: number, values: Clocked, tilt: number): Clocked {
  const { sigma, nu, theta } = values;
  const margin = clockMargin(alpha, values, tilt);
  const speed = margin ** (alpha - 1);
  return { sigma: sigma * Math.sqrt(speed), nu: nu / margin ** alpha, theta: (theta + sigma * sigma * tilt) * speed };
}
