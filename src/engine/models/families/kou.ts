import { Complex } from "../../numerics/complex";
import { type Family, tailsOf } from "../family";
import type { Law } from "../law";
import { ABOVE_ZERO, DIFFUSION_SIGMA, JUMP_RATE } from "../parameter";
import { diffusion } from "../samplers/diffusion";
import { doubleExponential, withPoissonJumps } from "../samplers/poisson-jumps";

type Kou = { sigma: number; lambda: number; p: number; etaUp: number; etaDown: number };

const gap = new Complex();
const term = new Complex();

/** K(s) = t·(σ²s²/2 + λ·(p·s/(η₊ − s) − (1 − p)·s/(η₋ + s))). */
function law({ sigma, lambda, p, etaUp, etaDown }: Kou, years: number): Law {
  const ups = lambda * years * p;
  const downs = lambda * years * (1 - p);
  return {
    cumulant(s, out) {
      out.quadratic(s, 0, (sigma * sigma * years) / 2);
      if (ups > 0) out.add(term.copy(s).over(gap.copy(s).shift(-etaUp)), -ups);
      if (downs > 0) out.add(term.copy(s).over(gap.copy(s).shift(etaDown)), -downs);
      return out;
    },
    lower: downs > 0 ? -etaDown : -Infinity,
    upper: ups > 0 ? etaUp : Infinity,
    slope: 0,
    jumps: {
      logDensity: (x, out) =>
        x.re < 0
          ? out
              .copy(x)
              .scale(etaDown)
              .shift(Math.log(downs * etaDown))
          : out
              .copy(x)
              .scale(-etaUp)
              .shift(Math.log(ups * etaUp)),
    },
  };
}

export const KOU: Family<Kou> = {
  name: "KOU",
  title: "Kou jump diffusion",
  summary: "A diffusion plus up and down jumps of exponential size.",
  aliases: ["DEJD", "double exponential"],
  parameters: [
    DIFFUSION_SIGMA,
    JUMP_RATE,
    {
      name: "p",
      meaning: "Chance that a jump is up",
      aliases: ["pUp"],
      domain: { min: 0, max: 1 },
      search: [1e-4, 0.9999],
    },
    {
      name: "etaUp",
      meaning: "1 / mean size of an up jump",
      aliases: ["eta1", "etaPlus", "eta+"],
      domain: { ...ABOVE_ZERO, min: 1 },
      domainWithoutMean: ABOVE_ZERO,
      search: [1.5, 1e3],
    },
    {
      name: "etaDown",
      meaning: "1 / mean size of a down jump",
      aliases: ["eta2", "etaMinus", "eta-"],
      domain: ABOVE_ZERO,
      search: [0.1, 1e3],
    },
  ],
  example: { sigma: 0.15, lambda: 3, p: 0.3, etaUp: 25, etaDown: 12 },
  law,
  levy: {
    diffusionVariance: ({ sigma }) => sigma * sigma,
    esscher({ sigma, lambda, p, etaUp, etaDown }, tilt) {
      const ups = p && (p * etaUp) / (etaUp - tilt);
      const downs = 1 - p && ((1 - p) * etaDown) / (etaDown + tilt);
      // A side with no jumps keeps its rate, which the tilt could push out of range.
      return {
        sigma,
        lambda: lambda * (ups + downs),
        p: lambda ? ups / (ups + downs) : p,
        etaUp: lambda * ups ? etaUp - tilt : etaUp,
        etaDown: lambda * downs ? etaDown + tilt : etaDown,
      };
    },
  },
  scheme: {
    name: "exact",
    sampler: ({ sigma, lambda, p, etaUp, etaDown }, grid) =>
      withPoissonJumps(diffusion(sigma, grid), lambda, doubleExponential(p, etaUp, etaDown), grid),
  },
  guess(shape) {
    const { size, lean } = tailsOf(shape);
    const eta = Math.sqrt(6) / size;
    const sigma = Math.sqrt(shape.variance / 2);
    return {
      sigma,
      lambda: (sigma * eta) ** 2 / 2,
      p: (1 + lean / 2) / 2,
      etaUp: 1 + eta * (1 - lean / 2),
      etaDown: eta * (1 + lean / 2),
    };
  },
};
