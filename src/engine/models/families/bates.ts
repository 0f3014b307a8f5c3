import type { Family } from "../family";
import { type Heston, hestonLaw } from "../laws/heston";
import { guessNormalJumps, NORMAL_JUMP_PARAMETERS, type NormalJumps, withNormalJumps } from "../laws/normal-jumps";
import { withNormalPoissonJumps } from "../samplers/poisson-jumps";
import { QUADRATIC_EXPONENTIAL } from "../samplers/quadratic-exponential";
import { HESTON, meanVariance, scaleHeston } from "./heston";

const JUMP_SHARE = 0.25;

export const BATES: Family<Heston & NormalJumps> = {
  name: "BATES",
  title: "Bates",
  summary: "Heston plus jumps of normal size.",
  aliases: ["SVJ"],
  parameters: [...HESTON.parameters, ...NORMAL_JUMP_PARAMETERS],
  example: { v0: 0.03, kappa: 1.5, theta: 0.03, xi: 0.5, rho: -0.7, lambda: 0.4, muJ: -0.12, sigmaJ: 0.15 },
  law: (values, years) => withNormalJumps(hestonLaw(values, years), values, years),
  dynamics: ({ lambda, muJ, sigmaJ, ...diffusion }) => ({ ...diffusion, jumps: { lambda, muJ, sigmaJ } }),
  scaled: (values, factor) => ({
    ...scaleHeston(values, factor),
    muJ: factor * values.muJ,
    sigmaJ: factor * values.sigmaJ,
  }),
  expectedVariation: (values, years) =>
    meanVariance(values, years) + values.lambda * years * (values.muJ ** 2 + values.sigmaJ ** 2),
  scheme: {
    ...QUADRATIC_EXPONENTIAL,
    sampler: (values, grid) => withNormalPoissonJumps(QUADRATIC_EXPONENTIAL.sampler(values, grid), values, grid),
  },
  guess: (shape, expiries, held) => ({
    ...HESTON.guess({ ...shape, variance: (1 - JUMP_SHARE) * shape.variance }, expiries, held),
    ...guessNormalJumps(shape, JUMP_SHARE),
  }),
};
