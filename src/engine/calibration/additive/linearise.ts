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

/** Adds the imaginary part of a term times each factor. */
function addTerm(row: Float64Array, termRe: number, termIm: number, factors: Parts): void {
  const re = factors[0];
  const im = factors[1];
  for (let j = 0; j < row.length; j++) row[j] += termRe * im[j] + termIm * re[j];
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
    const { nodes, count, re, im } = expansion;
    const factors = ofContour.get(nodes) ?? [];
    ofContour.set(nodes, factors);
    const row = new Float64Array(variances.length);
    for (let node = 0; node < count; node++) {
      factors[node] ??= slopesAt(s.set(nodes[4 * node], nodes[4 * node + 1]));
      addTerm(row, unit * re[node], unit * im[node], factors[node]);
    }
    slopes.push(row);
  }
  return { errors, slopes };
}
