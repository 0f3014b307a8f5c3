import type { NormalJumps } from "../../models/laws/normal-jumps";
import { clamp } from "../../numerics/clamp";
import { normalDensity } from "../../numerics/normal";
import { cellOf } from "./axis";
import { weightsAround } from "./lagrange";
import { isHeld, type Mesh, rowStart, valueWeights } from "./mesh";

/** In deviations of a jump. */
const REACH = 5.5;
const WIDEST_PANEL = 0.75;
/** The mean over a jump is as smooth as the jump's density, so it is found this far apart and interpolated. */
const SAMPLE_SPACING = 0.35;
const INTERPOLATED_FROM = 6;
const LEAST_DEVIATION = 1e-7;
const GAUSS_LEGENDRE = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
] as const;

interface Row {
  readonly first: number;
  readonly weights: Float64Array;
}

/** The weights of the mean value after a jump from x. */
function meanAfterJump(mesh: Mesh, x: number, { muJ, sigmaJ }: NormalJumps): Row {
  const nodes = mesh.logSpots;
  const deviation = Math.max(sigmaJ, LEAST_DEVIATION);
  const centre = x + muJ;
  const end = centre + (REACH + deviation) * deviation;
  const weights = new Float64Array(nodes.length);
  let total = 0;
  for (let from = centre - REACH * deviation; from < end;) {
    const nextNode = from < nodes[0] ? nodes[0] : nodes[cellOf(nodes, from) + 1];
    const to = Math.min(from + WIDEST_PANEL * deviation, nextNode > from ? nextNode : end, end);
    for (const [abscissa, weight] of GAUSS_LEGENDRE) {
      const landing = from + abscissa * (to - from);
      const mass = weight * (to - from) * normalDensity((landing - centre) / deviation);
      const { first, value } = valueWeights(mesh, landing);
      for (let k = 0; k < value.length; k++) weights[first + k] += mass * value[k];
      total += mass;
    }
    from = to;
  }
  const first = weights.findIndex((weight) => weight !== 0);
  let last = nodes.length - 1;
  while (weights[last] === 0) last--;
  return { first, weights: weights.slice(first, last + 1).map((weight) => weight / total) };
}

function samplesOf(nodes: Float64Array, deviation: number): Float64Array {
  const last = nodes[nodes.length - 1];
  const spacing = clamp(SAMPLE_SPACING * deviation, 0, (last - nodes[0]) / (2 * INTERPOLATED_FROM));
  const samples = [nodes[0]];
  for (let i = 1; i < nodes.length - 1; i++)
    if (nodes[i + 1] - samples[samples.length - 1] > spacing && last - nodes[i] > spacing / 4) samples.push(nodes[i]);
  return Float64Array.from([...samples, last]);
}

/** Adds `weight` times λ·(the mean value after a jump − the value) to `out`. */
export type JumpIntegral = (values: Float64Array, weight: number, out: Float64Array) => void;

export function jumpIntegral(mesh: Mesh, jumps: NormalJumps): JumpIntegral {
  const { logSpots, variances } = mesh;
  const samples = samplesOf(logSpots, jumps.sigmaJ);
  const rows = Array.from(samples, (x) => meanAfterJump(mesh, x, jumps));
  const firstSamples = new Int32Array(logSpots.length);
  const shares = new Float64Array(INTERPOLATED_FROM * logSpots.length);
  logSpots.forEach((x, i) => {
    const { first, value } = weightsAround(samples, x, INTERPOLATED_FROM);
    firstSamples[i] = first;
    shares.set(value, INTERPOLATED_FROM * i);
  });
  const [means0, means1, means2] = [0, 1, 2].map(() => new Float64Array(samples.length));
  const width = logSpots.length;
  const [from, to] = [Number(isHeld(mesh, 0)), width - Number(isHeld(mesh, width - 1))];

  // Three rows share each load of a weight. The last two may be the rows of zeros, which stay so.
  function findMeans(values: Float64Array, start: number): void {
    for (let s = 0; s < rows.length; s++) {
      const { first, weights } = rows[s];
      let sum0 = 0,
        sum1 = 0,
        sum2 = 0;
      for (let k = 0, n = start + first; k < weights.length; k++, n++) {
        const weight = weights[k];
        sum0 += weight * values[n];
        sum1 += weight * values[n + width];
        sum2 += weight * values[n + 2 * width];
      }
      means0[s] = sum0;
      means1[s] = sum1;
      means2[s] = sum2;
    }
  }

  function addMeans(values: Float64Array, start: number, rate: number, out: Float64Array): void {
    for (let i = from, n = start + from; i < to; i++, n++) {
      let mean0 = 0,
        mean1 = 0,
        mean2 = 0;
      for (let k = 0, s = firstSamples[i]; k < INTERPOLATED_FROM; k++, s++) {
        const share = shares[INTERPOLATED_FROM * i + k];
        mean0 += share * means0[s];
        mean1 += share * means1[s];
        mean2 += share * means2[s];
      }
      out[n] += rate * (mean0 - values[n]);
      out[n + width] += rate * (mean1 - values[n + width]);
      out[n + 2 * width] += rate * (mean2 - values[n + 2 * width]);
    }
  }

  return (values, weight, out) => {
    for (let row = 0; row < variances.length; row += 3) {
      findMeans(values, rowStart(mesh, row));
      addMeans(values, rowStart(mesh, row), weight * jumps.lambda, out);
    }
  };
}
