import { NoAnswerError } from "../../core/errors";
import { Complex } from "../../numerics/complex";
import { SQRT_TWO_PI } from "../../numerics/normal";
import { type Shape, tailsOf } from "../family";
import type { Jumps, Law } from "../law";
import { ANY, AT_LEAST_ZERO, JUMP_RATE, type Parameter } from "../parameter";

export type NormalJumps = { lambda: number; muJ: number; sigmaJ: number };

export const NORMAL_JUMP_PARAMETERS: readonly Parameter[] = [
  JUMP_RATE,
  {
    name: "muJ",
    meaning: "Mean of a jump in the log price",
    aliases: ["jumpMean", "meanJump"],
    domain: ANY,
    search: [-3, 1],
  },
  {
    name: "sigmaJ",
    meaning: "Deviation of a jump in the log price",
    aliases: ["jumpVol", "jumpSigma", "deltaJ"],
    domain: AT_LEAST_ZERO,
    search: [2e-3, 2],
  },
];

/** Jumps that carry the given share of the variance. */
export function guessNormalJumps(shape: Shape, share: number): NormalJumps {
  const { size, lean } = tailsOf(shape);
  const meanSquare = (size * size) / (3 * share);
  const muJ = lean * Math.sqrt(meanSquare);
  return { lambda: (share * shape.variance) / meanSquare, muJ, sigmaJ: Math.sqrt(meanSquare - muJ * muJ) };
}

const jump = new Complex();

function density(count: number, { muJ, sigmaJ }: NormalJumps): Jumps {
  return {
    logDensity(x, out) {
      if (sigmaJ === 0) throw new NoAnswerError("sigmaJ=0: every jump has the size muJ, so jumps have no density.");
      return out
        .quadratic(jump.copy(x).shift(-muJ), 0, -0.5 / sigmaJ ** 2)
        .shift(Math.log(count / (sigmaJ * SQRT_TWO_PI)));
    },
    sector: Math.atan2(sigmaJ, Math.abs(muJ)),
  };
}

/** ln(exp(z) − 1), without overflow. */
function logExpm1(z: Complex): Complex {
  return z.re > 40 ? z : z.expm1().log();
}

/** The base law plus compound Poisson jumps of normal size. */
export function withNormalJumps(base: Law, jumps: NormalJumps, years: number): Law {
  const { lambda, muJ, sigmaJ } = jumps;
  const count = lambda * years;
  if (count === 0 || (muJ === 0 && sigmaJ === 0)) return base;
  const { lower, upper, slope } = base;
  const logJump = (s: Complex): Complex => jump.quadratic(s, muJ, (sigmaJ * sigmaJ) / 2);

  const split = (): Law[] => [
    { lower, upper, slope, cumulant: (s, out) => base.cumulant(s, out).shift(-count) },
    {
      lower,
      upper,
      slope,
      cumulant(s, out) {
        base.cumulant(s, out).shift(-count);
        const logRate = logJump(s).shift(Math.log(count));
        return out.add(logRate.re < -40 ? logRate : logExpm1(logRate.exp()));
      },
      ripple(s) {
        const logSize = logJump(s).shift(Math.log(count)).re;
        if (logSize < -40) return 0;
        const actual = logExpm1(jump.exp()).re;
        return logExpm1(jump.set(Math.exp(logSize), 0)).re - actual;
      },
    },
  ];

  return {
    cumulant: (s, out) => base.cumulant(s, out).add(logJump(s).expm1(), count),
    lower,
    upper,
    slope,
    // The jumps' transform turns as it decays, and its real part revives on every turn.
    ripple(s) {
      const size = count * Math.exp(logJump(s).re);
      return size === 0 ? 0 : size * (1 - Math.cos(jump.im));
    },
    split,
    jumps: density(count, jumps),
  };
}
