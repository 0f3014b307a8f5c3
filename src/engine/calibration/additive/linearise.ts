import { outOfTheMoney } from "../../instruments/payoff";
import { Expansion } from "../../inversion/expansion";
import { ABSOLUTE, Inverter } from "../../inversion/inverter";
import { sideOf, VANILLA } from "../../inversion/kernels";
import { gammaJumpsLaw, type JumpKind, JumpTransforms, meanSquare } from "../../models/laws/gamma-jumps";
import { Complex } from "../../numerics/complex";
import type { TargetSlice } from "../targets";

/** One expiry's errors in units of their tolerances, and for each the derivatives in the variance of every source. */
export interface Linearised {
  readonly errors: Float64Array;
  readonly slopes: readonly Float64Array[];
}

/** Prices are right to about exp(−DEPTH) of their size. */
const DEPTH = 14;
/** A trial whose prices are less sure than this, in units of the strike, is rejected. */
const USABLE_ERROR = 1e-4;
/** Within this many times one over the largest jump, no kind's transform is large, so no derivative loses its digits. */
const STRIP = 3;

type Parts = readonly [re: Float64Array, im: Float64Array];

/** Gives, at a point, the derivatives of K(s) − s·K(1) in the variance of each source. */
function cumulantSlopes(kinds: readonly JumpKind[]): (s: Complex) => Parts {
  const transforms = new JumpTransforms(kinds);
  const atOne = transforms.evaluate(new Complex(1, 0)).re.slice();
  const perVariance = kinds.map((kind) => 1 / meanSquare(kind));
  const diffusion = new Complex();
  return (s) => {
    const [re, im] = [new Float64Array(kinds.length + 1), new Float64Array(kinds.length + 1)];
    transforms.evaluate(s);
    ({ re: re[0], im: im[0] } = diffusion.quadratic(s, -0.5, 0.5));
    for (let j = 0; j < kinds.length; j++) {
      re[j + 1] = (transforms.re[j] - s.re * atOne[j]) * perVariance[j];
      im[j + 1] = (transforms.im[j] - s.im * atOne[j]) * perVariance[j];
    }
    return [re, im];
  };
}

/** The imaginary part of the sum of the terms, each times its factors. Two terms a pass halve the stores. */
function sumOfTerms({ re, im }: Expansion, count: number, factors: readonly Parts[], unit: number): Float64Array {
  const row = new Float64Array(factors[0][0].length);
  for (let a = 0; a < count; a += 2) {
    const b = Math.min(a + 1, count - 1);
    const share = b > a ? unit : 0;
    const [aRe, aIm, bRe, bIm] = [unit * re[a], unit * im[a], share * re[b], share * im[b]];
    const [ofARe, ofAIm, ofBRe, ofBIm] = [factors[a][0], factors[a][1], factors[b][0], factors[b][1]];
    for (let j = 0; j < row.length; j++) row[j] += aRe * ofAIm[j] + aIm * ofARe[j] + (bRe * ofBIm[j] + bIm * ofBRe[j]);
  }
  return row;
}

/**
 * K is linear in the variances, which are those of every source up to the expiry. So a derivative is the price's own sum
 * with each term times one source's cumulant. Undefined where a quote cannot be priced.
 */
export function linearise(
  { market, targets }: TargetSlice,
  allKinds: readonly JumpKind[],
  variances: Float64Array,
): Linearised | undefined {
  const kinds = allKinds.slice(0, variances.length - 1);
  const counts = kinds.map((kind, j) => variances[j + 1] / meanSquare(kind));
  const law = gammaJumpsLaw(variances[0], kinds, counts);
  const edge = STRIP / Math.abs(kinds[kinds.length - 1].mean);
  const strip = { lower: Math.max(law.lower, -edge), upper: Math.min(law.upper, 1 + edge) };
  const inverter = new Inverter({ ...law, ...strip }, DEPTH);
  const slopesAt = cumulantSlopes(kinds);
  const ofContour = new Map<readonly number[], Parts[]>();
  const [s, expansion] = [new Complex(), new Expansion()];
  const errors = new Float64Array(targets.length);
  const slopes: Float64Array[] = [];
  for (const [k, { quote, moneyness, weight }] of targets.entries()) {
    const side = sideOf(outOfTheMoney(moneyness));
    const { value, error } = inverter.integrateWhole(VANILLA, moneyness + inverter.logMean, side, ABSOLUTE, expansion);
    if (!(error <= USABLE_ERROR)) return undefined;
    const unit = weight * market.discount * quote.strike;
    errors[k] = unit * value - weight * quote.mid;
    const { nodes, count } = expansion;
    const factors = ofContour.get(nodes) ?? [];
    ofContour.set(nodes, factors);
    for (let node = factors.length; node < count; node++)
      factors.push(slopesAt(s.set(nodes[4 * node], nodes[4 * node + 1])));
    slopes.push(count > 0 ? sumOfTerms(expansion, count, factors, unit) : new Float64Array(variances.length));
  }
  return { errors, slopes };
}
