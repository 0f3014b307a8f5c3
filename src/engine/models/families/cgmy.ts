import gamma from "@stdlib/math-base-special-gamma";
import gammaln from "@stdlib/math-base-special-gammaln";
import { Complex, expm1OverSelf } from "../../numerics/complex";
import { type Family, tailsOf } from "../family";
import type { Law } from "../law";
import { gaussianLaw } from "../laws/gaussian";
import { ABOVE_ZERO, ANY, AT_LEAST_ZERO } from "../parameter";

type Cgmy = { C: number; G: number; M: number; Y: number };
type Side = (s: Complex, out: Complex) => Complex;

const shift = new Complex();
const logBase = new Complex();
const term = new Complex();

/**
 * Adds Γ(−Y)·((rate + sign·s)^Y − rate^Y), times `weight`. Γ(−Y) has poles at Y = 0 and 1, so each of these two
 * forms cancels the nearer one by hand. The second drops a term in s that the two sides share with opposite signs.
 */
function side(weight: number, rate: number, sign: 1 | -1, Y: number): Side {
  if (Y < 0.5) {
    const factor = -weight * Math.exp(gammaln(1 - Y) + Y * Math.log(rate));
    return (s, out) => {
      logBase
        .copy(s)
        .scale(sign / rate)
        .log1p();
      return out.add(term.copy(logBase).scale(Y).expm1OverSelf().times(logBase), factor);
    };
  }
  const factor = (weight * gamma(2 - Y)) / Y;
  const curved = factor * rate ** Y;
  const linear = factor * sign * Math.log(rate) * expm1OverSelf((Y - 1) * Math.log(rate));
  return (s, out) => {
    logBase.copy(shift.copy(s).scale(sign / rate)).log1p();
    term
      .copy(logBase)
      .scale(Y - 1)
      .expm1OverSelf()
      .times(logBase)
      .times(shift.shift(1));
    return out.add(term, curved).add(s, linear);
  };
}

/** Far out, the second form's two sides would cancel to leave only rounding. Away from Y = 1 the first form serves there. */
function farSide(weight: number, rate: number, sign: 1 | -1, Y: number): Side {
  const factor = weight * gamma(-Y) * rate ** Y;
  return (s, out) =>
    out.add(
      term
        .copy(s)
        .scale(sign / rate)
        .log1p()
        .scale(Y)
        .expm1(),
      factor,
    );
}

/** K(s) = t·C·Γ(−Y)·((M − s)^Y − M^Y + (G + s)^Y − G^Y). */
function law({ C, G, M, Y }: Cgmy, years: number): Law {
  const weight = C * years;
  if (weight === 0) return gaussianLaw(0);
  const form = Y >= 0.5 && Y < 0.9 ? farSide : side;
  const [up, down] = [form(weight, M, -1, Y), form(weight, G, 1, Y)];
  return {
    cumulant: (s, out) => down(s, up(s, out.set(0, 0))),
    lower: -G,
    upper: M,
    slope: 0,
    jumps: {
      logDensity(x, out) {
        const size = shift.copy(x).scale(x.re < 0 ? -1 : 1);
        out
          .copy(size)
          .scale(x.re < 0 ? -G : -M)
          .shift(Math.log(weight));
        return Y === -1 ? out : out.add(size.log(), -1 - Y);
      },
    },
  };
}

export const CGMY: Family<Cgmy> = {
  name: "CGMY",
  title: "CGMY",
  summary: "Pure jumps, with power-law small jumps and exponential tails.",
  aliases: ["tempered stable", "KoBoL"],
  parameters: [
    { name: "C", meaning: "Overall activity of the jumps", domain: AT_LEAST_ZERO, search: [1e-5, 1e4] },
    { name: "G", meaning: "Decay rate of the down jumps", domain: ABOVE_ZERO, search: [1e-3, 1e3] },
    { name: "M", meaning: "Decay rate of the up jumps", domain: { ...ABOVE_ZERO, min: 1 }, search: [1.1, 1e3] },
    {
      name: "Y",
      meaning: "Weight of small jumps: finitely many below 0, infinite variation from 1",
      domain: { ...ANY, max: 2 },
      search: [-1, 1.95],
    },
  ],
  example: { C: 0.5, G: 6, M: 18, Y: 0.7 },
  law,
  levy: {
    diffusionVariance: () => 0,
    esscher: ({ C, G, M, Y }, tilt) => (C === 0 ? { C, G, M, Y } : { C, G: G + tilt, M: M - tilt, Y }),
  },
  guess(shape, _expiries, { Y = 0.7 }) {
    const { size, lean } = tailsOf(shape);
    const rate = Math.sqrt((2 - Y) * (3 - Y)) / size;
    const [G, M] = [rate * (1 + lean / 2), 1 + rate / (1 + lean)];
    return { C: shape.variance / (gamma(2 - Y) * (G ** (Y - 2) + M ** (Y - 2))), G, M, Y };
  },
};
