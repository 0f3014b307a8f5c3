import { ADDITIVE, type Additive, kindsOf, totalsBetween } from "../models/families/additive";
import { jumpDensityOf } from "../models/law";
import { gammaJumpsLaw, meanSquare } from "../models/laws/gamma-jumps";
import type { Model } from "../models/model";

/** How a model moves between two of its times. All is annual. */
export interface JumpPeriod {
  readonly from: number;
  readonly to: number;
  /** The volatility of the diffusion, of the down jumps and of the up jumps. Their squares add up to the variance. */
  readonly diffusionVol: number;
  readonly downVol: number;
  readonly upVol: number;
  /** The Lévy density at each of the sizes: expected jumps, per unit of size. */
  readonly densities: readonly number[];
}

/** Plain data, for a chart. */
export interface JumpPeriods {
  /** Jumps in the log price, rising, and evenly spaced in their logarithm on each side of 0. */
  readonly sizes: readonly number[];
  readonly periods: readonly JumpPeriod[];
}

const SIZES_A_SIDE = 48;

/** An ADDITIVE model as a person would see it. Undefined for any other. */
export function jumpPeriods({ family, values: given }: Model): JumpPeriods | undefined {
  if (family !== ADDITIVE) return undefined;
  const values = given as Additive;
  const kinds = kindsOf(values);
  const means = values.muJ.map(Math.abs);
  const [least, most] = [Math.min(...means), Math.max(...means)];
  const [low, high] = most > 4 * least ? [least, most] : [least / 2, 2 * most];
  const side = Array.from({ length: SIZES_A_SIDE }, (_, k) => low * (high / low) ** (k / (SIZES_A_SIDE - 1)));
  const sizes = [...side.map((size) => -size).reverse(), ...side];
  const periods = values.t.map((to, i): JumpPeriod => {
    const from = values.t[i - 1] ?? 0;
    const rates = totalsBetween(values, from, to).counts.map((count) => count / (to - from));
    const volOf = (sign: number): number =>
      Math.sqrt(kinds.reduce((sum, kind, j) => sum + (sign * kind.mean > 0 ? rates[j] * meanSquare(kind) : 0), 0));
    const law = gammaJumpsLaw(0, kinds, rates);
    const densities = sizes.map((size) => jumpDensityOf(law, size));
    return { from, to, diffusionVol: values.sigma[i], downVol: volOf(-1), upVol: volOf(1), densities };
  });
  return { sizes, periods };
}
