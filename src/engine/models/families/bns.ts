import { check } from "../../core/errors";
import { Complex, expm1OverSelf } from "../../numerics/complex";
import { type Family, tailsOf } from "../family";
import type { Law } from "../law";
import { ABOVE_ZERO, ANY, AT_LEAST_ZERO } from "../parameter";
import { gammaOu } from "../samplers/gamma-ou";
import { INITIAL_VARIANCE, meanVariance } from "./heston";

export type Bns = { v0: number; lambda: number; a: number; b: number; rho: number };

const [half, room, gap, z, jumps] = Array.from({ length: 5 }, () => new Complex());

/**
 * With h = (s² − s)/2, ε = (1 − exp(−λt))/λ, B = b − ρs and D = B − h/λ:
 * K(s) = v₀·h·ε + a·(b·ln(1 − h·ε/B) + (b − D)·λt) / D.
 */
function law({ v0, lambda, a, b, rho }: Bns, years: number): Law {
  const span = lambda * years;
  const memory = years * expm1OverSelf(-span);
  const growth = Math.expm1(span);
  const hasJumps = a * lambda > 0;

  function jumpPart(s: Complex): Complex {
    room.copy(s).scale(-rho).shift(b);
    gap.copy(room).add(half, -1 / lambda);
    z.copy(gap).over(room).scale(growth);
    // The quotient is 0/0 where D vanishes, so near there it is divided out by hand.
    if (z.squaredSize() < 0.25)
      return jumps
        .copy(z.log1pOverSelf())
        .over(room)
        .scale(b * growth)
        .shift(-span);
    jumps.copy(half).over(room).scale(-memory).log1p().scale(b);
    return jumps
      .add(s, rho * span)
      .add(half, years)
      .over(gap);
  }

  // The strip ends at the roots of B − h·ε.
  const tilt = memory / 2 - rho;
  const spread = Math.abs(tilt) + Math.sqrt(tilt * tilt + 2 * memory * b);
  const [near, far] = hasJumps ? [(2 * b) / spread, spread / memory] : [Infinity, Infinity];
  return {
    cumulant(s, out) {
      half.quadratic(s, -0.5, 0.5);
      out.copy(half).scale(v0 * memory);
      return hasJumps ? out.add(jumpPart(s), a) : out;
    },
    lower: tilt > 0 ? -near : -far,
    upper: tilt > 0 ? far : near,
    slope: 0,
    jumps: {
      // A jump of the variance is exponential with rate b, and moves the log price by rho times as much.
      logDensity: (x, out) =>
        rho !== 0 && x.re < 0 === rho < 0
          ? out
              .copy(x)
              .scale(-b / rho)
              .shift(Math.log((a * span * b) / Math.abs(rho)))
          : out.set(-Infinity, 0),
    },
  };
}

export const BNS: Family<Bns> = {
  name: "BNS",
  title: "Barndorff-Nielsen–Shephard",
  summary: "A diffusion whose Gamma-OU variance jumps up as the price jumps.",
  aliases: ["Gamma-OU"],
  parameters: [
    INITIAL_VARIANCE,
    { name: "lambda", meaning: "Speed at which the variance decays", domain: AT_LEAST_ZERO, search: [1e-3, 100] },
    { name: "a", meaning: "Shape of the variance's long-run gamma law", domain: AT_LEAST_ZERO, search: [1e-3, 1e3] },
    { name: "b", meaning: "Rate of that gamma law", domain: ABOVE_ZERO, search: [0.05, 1e5] },
    {
      name: "rho",
      meaning: "Jump in the log price per unit jump in the variance",
      aliases: ["leverage"],
      domain: ANY,
      search: [-200, 50],
    },
  ],
  example: { v0: 0.03, lambda: 1.7, a: 0.6, b: 20, rho: -2.5 },
  check: ({ b, rho }) => check(rho < b, "rho", rho, `must be below b=${b}, or the price has no finite mean`),
  law,
  scaled: ({ v0, lambda, a, b, rho }, factor) => ({
    v0: factor ** 2 * v0,
    lambda,
    a,
    b: b / factor ** 2,
    rho: rho / factor,
  }),
  expectedVariation: ({ v0, lambda, a, b, rho }, years) =>
    meanVariance({ v0, kappa: lambda, theta: a / b }, years) + 2 * a * lambda * years * (rho / b) ** 2,
  scheme: { name: "exact", initialVariance: ({ v0 }) => v0, sampler: gammaOu },
  guess(shape) {
    const { size, lean } = tailsOf(shape);
    const { variance, years } = shape;
    const b = 1 / variance;
    return { v0: 0.7 * variance, lambda: 1 / years, a: 0.7, b, rho: (lean * size * b) / 2 };
  },
};
