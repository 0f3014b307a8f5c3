import gamma from "@stdlib/math-base-special-gamma";
import gammaln from "@stdlib/math-base-special-gammaln";
import { Complex, expm1OverSelf } from "../../numerics/complex";
import type { Law } from "../law";
import { gaussianLaw } from "./gaussian";

export type TemperedStable = { Cdown: number; Cup: number; G: number; M: number; Y: number };
type Side = (s: Complex, out: Complex) => Complex;

const shift = new Complex();
const logBase = new Complex();
const term = new Complex();

/**
 * Adds Γ(−Y)·((rate + sign·s)^Y − rate^Y), times `weight`. Γ(−Y) has poles at Y = 0 and 1, so each of these two
 * forms cancels the nearer one by hand. The second drops a term in s, which `droppedSlope` gives.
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

/** What the two sides drop together. It has a pole at Y = 1, where the law is defined without it. */
function droppedSlope(downLessUp: number, Y: number): number {
  return Y < 0.9 || Y === 1 ? 0 : (downLessUp * gamma(2 - Y)) / (Y * (Y - 1));
}

/** K(s) = t·Γ(−Y)·(Cup·((M − s)^Y − M^Y) + Cdown·((G + s)^Y − G^Y)). */
export function temperedStableLaw({ Cdown, Cup, G, M, Y }: TemperedStable, years: number): Law {
  const [downWeight, upWeight] = [Cdown * years, Cup * years];
  if (downWeight + upWeight === 0) return gaussianLaw(0);
  const form = Y >= 0.5 && Y < 0.9 ? farSide : side;
  const [up, down] = [form(upWeight, M, -1, Y), form(downWeight, G, 1, Y)];
  const dropped = droppedSlope(downWeight - upWeight, Y);
  return {
    cumulant: (s, out) => down(s, up(s, out.set(dropped * s.re, dropped * s.im))),
    lower: -G,
    upper: M,
    slope: dropped,
    jumps: {
      logDensity(x, out) {
        const size = shift.copy(x).scale(x.re < 0 ? -1 : 1);
        out
          .copy(size)
          .scale(x.re < 0 ? -G : -M)
          .shift(Math.log(x.re < 0 ? downWeight : upWeight));
        return Y === -1 ? out : out.add(size.log(), -1 - Y);
      },
    },
  };
}
