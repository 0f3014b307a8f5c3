import type { Family } from "../family";
import { gaussianLaw } from "../laws/gaussian";
import { mertonLogDensity } from "../laws/merton-density";
import { guessNormalJumps, NORMAL_JUMP_PARAMETERS, type NormalJumps, withNormalJumps } from "../laws/normal-jumps";
import { DIFFUSION_SIGMA } from "../parameter";
import { diffusion } from "../samplers/diffusion";
import { withNormalPoissonJumps } from "../samplers/poisson-jumps";

export const MERTON: Family<{ sigma: number } & NormalJumps> = {
  name: "MERTON",
  title: "Merton jump diffusion",
  summary: "A diffusion plus jumps of normal size.",
  aliases: ["MJD"],
  parameters: [DIFFUSION_SIGMA, ...NORMAL_JUMP_PARAMETERS],
  example: { sigma: 0.15, lambda: 0.5, muJ: -0.12, sigmaJ: 0.15 },
  law(values, years) {
    const variance = values.sigma ** 2 * years;
    const logDensity = mertonLogDensity(variance, values, years);
    return { ...withNormalJumps(gaussianLaw(variance), values, years), logDensity };
  },
  levy: {
    diffusionVariance: ({ sigma }) => sigma * sigma,
    esscher: ({ sigma, lambda, muJ, sigmaJ }, tilt) => ({
      sigma,
      lambda: lambda * Math.exp(muJ * tilt + (sigmaJ * tilt) ** 2 / 2),
      muJ: muJ + sigmaJ * sigmaJ * tilt,
      sigmaJ,
    }),
  },
  scheme: {
    name: "exact",
    sampler: (values, grid) => withNormalPoissonJumps(diffusion(values.sigma, grid), values, grid),
  },
  guess: (shape) => ({ sigma: Math.sqrt(shape.variance / 2), ...guessNormalJumps(shape, 0.5) }),
};
