import type { Family } from "../family";
import { checkFiniteForward, type Clocked, temperedClockLaw } from "../laws/tempered-clock";
import { GAMMA_CLOCK, subordination } from "../samplers/subordination";
import { CLOCK_PARAMETERS, clockedDiffusion, esscherClocked, guessClocked, SKEW_FORM } from "./clock-family";

export const VG: Family<Clocked> = {
  name: "VG",
  title: "Variance gamma",
  summary: "A Brownian motion with drift on a gamma clock.",
  parameters: CLOCK_PARAMETERS,
  otherForms: [SKEW_FORM],
  example: { sigma: 0.12, nu: 0.2, theta: -0.14 },
  check: (values) => checkFiniteForward(0, values, values, "nu·(theta + sigma²/2) < 1"),
  law: (values, years) => temperedClockLaw(0, values, years),
  levy: {
    diffusionVariance: clockedDiffusion,
    esscher: (values, tilt) => esscherClocked(0, values, tilt),
  },
  scheme: { name: "exact", sampler: (values, grid) => subordination(GAMMA_CLOCK, values, grid) },
  guess: guessClocked,
};
