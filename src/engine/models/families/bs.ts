import type { Family } from "../family";
import { gaussianLaw } from "../laws/gaussian";
import { DIFFUSION_SIGMA } from "../parameter";
import { diffusion } from "../samplers/diffusion";

export const BS: Family<{ sigma: number }> = {
  name: "BS",
  title: "Black–Scholes",
  summary: "A diffusion: normal log returns and a flat smile.",
  aliases: ["BSM", "Black", "GBM", "Black-Scholes-Merton"],
  parameters: [DIFFUSION_SIGMA],
  example: { sigma: 0.2 },
  law: ({ sigma }, years) => gaussianLaw(sigma * sigma * years),
  scaled: ({ sigma }, factor) => ({ sigma: factor * sigma }),
  levy: { diffusionVariance: ({ sigma }) => sigma * sigma, esscher: (values) => values },
  scheme: { name: "exact", sampler: ({ sigma }, grid) => diffusion(sigma, grid) },
  guess: ({ variance }) => ({ sigma: Math.sqrt(variance) }),
};
