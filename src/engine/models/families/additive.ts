import { check } from "../../core/errors";
import { type Family, tailsOf } from "../family";
import type { Law } from "../law";
import { gammaJumpsLaw, type JumpKind, meanSquare } from "../laws/gamma-jumps";
import { ANY, AT_LEAST_ZERO } from "../parameter";
import { checkKnots, KNOT_TIMES } from "./ats-shared";

type List = readonly number[];

/** A period runs from one time in t to the next, the first from today. `lambda` has a row of kinds for each period. */
export type Additive = { t: List; sigma: List; muJ: List; shape: List; lambda: List };

/** A sharper jump is nearly of one size, and its law too nearly a lattice to integrate. */
const SHARPEST = 256;

export function kindsOf({ muJ, shape }: Pick<Additive, "muJ" | "shape">): JumpKind[] {
  return muJ.map((mean, j) => ({ mean, shape: shape[j] ?? shape[0] }));
}

/** The diffusion's variance and the expected jumps of each kind between two times. */
export function totalsBetween(values: Additive, from: number, to: number): { variance: number; counts: number[] } {
  const { t, sigma, muJ, lambda } = values;
  const last = t[t.length - 1];
  // After the last time, each period goes on in proportion to its length.
  const beyond = Math.max(to - Math.max(from, last), 0) / last;
  const counts = muJ.map(() => 0);
  let variance = 0;
  for (let i = 0, start = 0; i < t.length && start < to; start = t[i++]) {
    const years = Math.max(Math.min(to, t[i]) - Math.max(from, start), 0) + beyond * (t[i] - start);
    if (years === 0) continue;
    variance += years * sigma[i] * sigma[i];
    for (let j = 0; j < counts.length; j++) counts[j] += years * lambda[i * counts.length + j];
  }
  return { variance, counts };
}

function increment(values: Additive, from: number, to: number): Law {
  const { variance, counts } = totalsBetween(values, from, to);
  return gammaJumpsLaw(variance, kindsOf(values), counts);
}

export function checkKinds(values: Pick<Additive, "muJ" | "shape">): void {
  const { muJ, shape } = values;
  const shapes = `needs one value, or one for each of the ${muJ.length} in muJ`;
  check(shape.length === 1 || shape.length === muJ.length, "shape", `${shape.length} values`, shapes);
  kindsOf(values).forEach(({ mean, shape }, j) => {
    check(mean !== 0, `muJ[${j + 1}]`, mean, "must be above 0 for up jumps, or below 0 for down jumps");
    const rule = `the price would have no finite mean. It must be below its shape, ${shape}`;
    check(mean < shape, `muJ[${j + 1}]`, mean, rule);
  });
}

function checkLists(values: Additive): void {
  const { t, sigma, muJ, lambda } = values;
  checkKnots(t, { sigma });
  checkKinds(values);
  const rates = `needs ${t.length * muJ.length}: for each of the ${t.length} times in t, one for each of the ${muJ.length} in muJ`;
  check(lambda.length === t.length * muJ.length, "lambda", `${lambda.length} values`, rates);
}

export const ADDITIVE: Family<Additive> = {
  name: "ADDITIVE",
  title: "Additive with free jumps",
  summary: "A diffusion plus jumps of many sizes, each at its own rate in each period. It fits inside the spread.",
  parameters: [
    { ...KNOT_TIMES, meaning: "Years to the end of each period, increasing" },
    {
      name: "sigma",
      meaning: "Volatility of the diffusion in each period",
      aliases: ["vol", "volatility"],
      domain: AT_LEAST_ZERO,
      isList: true,
    },
    {
      name: "muJ",
      meaning: "Mean of each kind of jump in the log price",
      aliases: ["jumpMean", "meanJump", "mean", "means", "size", "sizes"],
      domain: ANY,
      isList: true,
      isChosen: true,
    },
    {
      name: "shape",
      meaning: "Gamma shape of each kind of jump, or one for all: 1 is exponential, and higher is narrower",
      aliases: ["shapes", "n"],
      domain: { min: 1, max: SHARPEST },
      isList: true,
      isChosen: true,
    },
    {
      name: "lambda",
      meaning: "Expected jumps per year: every kind in the first period, then every kind in the next",
      aliases: ["intensity", "lam", "lambdaJ"],
      domain: AT_LEAST_ZERO,
      isList: true,
    },
  ],
  example: { t: [0.25, 1], sigma: [0.1, 0.12], muJ: [-0.15, -0.04, 0.03], shape: [8], lambda: [0.3, 6, 4, 0.5, 3, 2] },
  check: checkLists,
  isAdditive: true,
  fitsSpreads: true,
  law: (values, years) => increment(values, 0, years),
  increment,
  scaled: (values, factor) => ({
    ...values,
    sigma: values.sigma.map((sigma) => factor * sigma),
    muJ: values.muJ.map((mean) => factor * mean),
  }),
  knots: ({ t }) => t,
  guess(look, expiries) {
    // Half of the variance is the diffusion's. Jumps grow with the root of time, which keeps the smile's shape.
    const { size, lean } = tailsOf(look);
    const jumps = { muJ: [-size, -size / 3, Math.min(size / 2, 0.5)], shape: [8, 1, 4] };
    const lambda = expiries.flatMap((years) => {
      const large = years / (years + look.years);
      const shares = [(1 - lean) * large, (1 - lean) * (1 - large), 1 + lean];
      return kindsOf(jumps).map((kind, j) => (look.variance * shares[j]) / 4 / meanSquare(kind));
    });
    return { t: expiries, sigma: expiries.map(() => Math.sqrt(look.variance / 2)), ...jumps, lambda };
  },
};
