import type { Family } from "../family";
import { gaussianLaw } from "../laws/gaussian";
import { DIFFUSION_SIGMA } from "../parameter";

export const BS: Family<{ sigma: number }> = {
  name: "BS",
  title: "Black–Scholes",
  summary: "A diffusion: normal log returns and a flat smile.",
  aliases: ["BSM", "Black", "GBM", "Black-Scholes-Merton"],
  parameters: [DIFFUSION_SIGMA],
  example: { sigma: 0.2 },
  law: ({ sigma }, years) => gaussianLaw(sigma * sigma * years),
  levy: { diffusionVariance: ({ sigma }) => sigma * sigma, esscher: (values) => values },
  guess: ({ variance }) => ({ sigma: Math.sqrt(variance) }),
};
