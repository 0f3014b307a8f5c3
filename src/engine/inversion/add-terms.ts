// The inner loop of the default method. add-terms.wat does the same operations in the same order, two at a time,
// so a result is the same to its last bit whichever of them ran.
import { Complex } from "../numerics/complex";
import { fromLogPolar } from "../numerics/elementary";
import binary from "./add-terms.wat";
import { memory, nodes, tables, terms, totals } from "./node-store";

/**
 * For the rule whose nodes begin at `start`, adds the terms weight·exp(K − s·x) to `totals`, a pair at a time from
 * term `from`. Stops at `to`, or sooner once `isQuiet`, and returns the count reached. Term 0 starts new totals.
 */
export type AddTerms = (start: number, from: number, to: number, x: number, negligible: number) => number;

const { sRe, sIm, kRe, kIm, weightRe, weightIm } = nodes;
const { termRe, termIm } = terms;
const { value, mass, rounding, lastSize } = totals;
const power = new Complex();

/** True where a term of the last pair added was at most this share of those before it. */
export function isQuiet(negligible: number): boolean {
  return !(lastSize[0] > negligible * mass[0] && lastSize[1] > negligible * mass[1]);
}

export const addTermsInTypeScript: AddTerms = (start, from, to, x, negligible) => {
  if (from === 0) value[0] = value[1] = mass[0] = mass[1] = rounding[0] = rounding[1] = 0;
  for (let term = from; term < to; term++) {
    const node = start + term;
    const lane = term & 1;
    power.re = kRe[node] - x * sRe[node];
    power.im = kIm[node] - x * sIm[node];
    fromLogPolar(power);
    const re = (termRe[term] = weightRe[node] * power.re - weightIm[node] * power.im);
    const im = (termIm[term] = weightRe[node] * power.im + weightIm[node] * power.re);
    const size = (lastSize[lane] = Math.abs(re) + Math.abs(im));
    value[lane] += im;
    mass[lane] += size;
    rounding[lane] += size * (2 + Math.abs(kRe[node]) + Math.abs(x) * (Math.abs(sRe[node]) + sIm[node]));
    if (lane === 1 && isQuiet(negligible)) return term + 1;
  }
  return to;
};

function instantiate(): AddTerms | undefined {
  const columns = Object.entries({ ...nodes, ...terms, ...totals, ...tables });
  const addresses = Object.fromEntries(columns.map(([name, { byteOffset }]) => [name, byteOffset]));
  try {
    const imports = memory && { store: { memory, ...addresses } };
    return new WebAssembly.Instance(new WebAssembly.Module(binary), imports).exports.addTerms as AddTerms;
  } catch {
    return undefined;
  }
}

/**
 * Undefined where the engine has no SIMD, or the page's policy forbids WebAssembly. It also stops before a pair
 * whose exponent is beyond its tables.
 */
export const addTermsInWebAssembly = instantiate();

export const addTerms: AddTerms = (start, from, to, x, negligible) => {
  if (!addTermsInWebAssembly) return addTermsInTypeScript(start, from, to, x, negligible);
  const reached = addTermsInWebAssembly(start, from, to, x, negligible);
  return reached > from ? reached : addTermsInTypeScript(start, from, from + 2, x, negligible);
};
