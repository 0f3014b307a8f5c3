import type { Family } from "../family";
import { ABOVE_ZERO } from "../parameter";
import { ATS_INDEX, guessSlice } from "./ats-shared";
import { CLOCK_SIGMA } from "./clock-family";
import {
  checkScaling,
  guessScaling,
  powerLaw,
  type PowerScaling,
  SCALING_PARAMETERS,
  scalingSpace,
} from "./power-scaling";

const PARAMETERS = [
  ATS_INDEX,
  { ...CLOCK_SIGMA, meaning: "Level of the smile", domain: ABOVE_ZERO },
  ...SCALING_PARAMETERS,
];

export const ATSPOWER: Family<PowerScaling & { sigma: number }> = {
  name: "ATSPOWER",
  title: "Power-law ATS",
  summary: "An additive process whose convexity and skew are powers of time.",
  parameters: PARAMETERS,
  example: { alpha: 0.5, sigma: 0.15, k: 1, beta: 1, eta: 6, delta: -0.5 },
  check: checkScaling,
  isAdditive: true,
  law: (values, years) => powerLaw(values, values.sigma, years),
  guess: (shape, _expiries, held) => ({ sigma: guessSlice(shape).sigma, ...guessScaling(shape, shape.years, held) }),
  searchSpace: (held) => scalingSpace(PARAMETERS, held),
};
