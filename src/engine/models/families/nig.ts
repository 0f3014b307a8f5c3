import { check } from "../../core/errors";
import type { Family, OtherForm } from "../family";
import { checkFiniteForward, type Clocked, temperedClockLaw } from "../laws/tempered-clock";
import { ABOVE_ZERO, ANY } from "../parameter";
import { INVERSE_GAUSSIAN_CLOCK, subordination } from "../samplers/subordination";
import { CLOCK_PARAMETERS, clockedDiffusion, esscherClocked, guessClocked, SKEW_FORM } from "./clock-family";

/** Barndorff-Nielsen's form: K(s) = δ·(√(α² − β²) − √(α² − (β + s)²)). */
const TAIL_FORM: OtherForm<Clocked> = {
  parameters: [
    { name: "alpha", meaning: "Steepness of the tails", domain: ABOVE_ZERO },
    { name: "beta", meaning: "Asymmetry", domain: ANY },
    { name: "delta", meaning: "Scale", domain: ABOVE_ZERO },
  ],
  convert({ alpha, beta, delta }, needsMean = true) {
    const [top, limit] = needsMean ? [beta + 1, "alpha − 1"] : [beta, "alpha"];
    check(beta > -alpha && top < alpha, "beta", beta, `needs −alpha < beta < ${limit}, and alpha=${alpha}`);
    const gamma = Math.sqrt((alpha - beta) * (alpha + beta));
    return { sigma: Math.sqrt(delta / gamma), nu: 1 / (delta * gamma), theta: (beta * delta) / gamma };
  },
};

export const NIG: Family<Clocked> = {
  name: "NIG",
  title: "Normal inverse Gaussian",
  summary: "A Brownian motion with drift on an inverse Gaussian clock.",
  parameters: CLOCK_PARAMETERS,
  otherForms: [SKEW_FORM, TAIL_FORM],
  example: { sigma: 0.16, nu: 0.3, theta: -0.18 },
  check: (values) => checkFiniteForward(0.5, values, values, "nu·(theta + sigma²/2) < 1/2"),
  law: (values, years) => temperedClockLaw(0.5, values, years),
  levy: {
    diffusionVariance: clockedDiffusion,
    esscher: (values, tilt) => esscherClocked(0.5, values, tilt),
  },
  scheme: { name: "exact", sampler: (values, grid) => subordination(INVERSE_GAUSSIAN_CLOCK, values, grid) },
  guess: guessClocked,
};
