import type { Family } from "../family";
import { checkFiniteForward, type Clocked, temperedClockLaw } from "../laws/tempered-clock";
import {
  CLOCK_INDEX,
  CLOCK_PARAMETERS,
  clockedDiffusion,
  esscherClocked,
  guessClocked,
  SKEW_FORM,
} from "./clock-family";

export const NTS: Family<{ alpha: number } & Clocked> = {
  name: "NTS",
  title: "Normal tempered stable",
  summary: "A Brownian motion with drift on a tempered stable clock; holds VG and NIG.",
  aliases: ["LTS"],
  parameters: [CLOCK_INDEX, ...CLOCK_PARAMETERS],
  otherForms: [
    {
      parameters: [CLOCK_INDEX, ...SKEW_FORM.parameters],
      convert: (values) => ({ alpha: values.alpha, ...SKEW_FORM.convert(values) }),
    },
  ],
  example: { alpha: 0.7, sigma: 0.16, nu: 0.3, theta: -0.18 },
  check: (values) => checkFiniteForward(values.alpha, values, values, "nu·(theta + sigma²/2) < 1 − alpha"),
  law: (values, years) => temperedClockLaw(values.alpha, values, years),
  levy: {
    diffusionVariance: clockedDiffusion,
    esscher: (values, tilt) => ({ alpha: values.alpha, ...esscherClocked(values.alpha, values, tilt) }),
  },
  guess: (shape) => ({ alpha: 0.5, ...guessClocked(shape) }),
};
