// Five-point differences on uneven nodes. A table holds BAND weights for each node, from two before it to two after.
import { lagrangeWeights } from "./lagrange";

export const BAND = 5;

export interface Differences {
  readonly nodes: Float64Array;
  /** Of fourth order. */
  readonly central: Float64Array;
  readonly second: Float64Array;
  /** First derivatives of third order, which lean towards the later nodes or the earlier ones. */
  readonly forward: Float64Array;
  readonly backward: Float64Array;
}

/** The offsets of a stencil's first and last node. */
type Span = readonly [number, number];

/** Next to an end it leaves the end out, whose value a drift away from it never sees. */
function forwardSpan(before: number, after: number): Span {
  if (after === 0) return [-1, 0];
  return before < 2 ? [0, 2] : [-1, Math.min(after, 2)];
}

/**
 * The ends have a one-sided slope and no curvature. With `isLogarithm`, the weights are scaled to be exact for the
 * price exp(x), so that a forward keeps its value on the widest cells.
 */
export function differencesOn(nodes: Float64Array, isLogarithm: boolean): Differences {
  const [central, second, forward, backward] = [0, 1, 2, 3].map(() => new Float64Array(BAND * nodes.length));
  const write = (table: Float64Array, i: number, [from, to]: Span, derivative: "slope" | "curvature"): void => {
    const weights = lagrangeWeights(nodes, i + from, i + to, nodes[i])[derivative];
    let ofPrice = isLogarithm ? 0 : 1;
    if (isLogarithm)
      for (let k = from; k <= to; k++) ofPrice += weights[k - from] * Math.expm1(nodes[i + k] - nodes[i]);
    for (let k = from; k <= to; k++) table[BAND * i + 2 + k] = weights[k - from] / ofPrice;
  };
  for (let before = 0, after = nodes.length - 1; after >= 0; before++, after--) {
    const [from, to] = forwardSpan(after, before);
    write(forward, before, forwardSpan(before, after), "slope");
    write(backward, before, [-to, -from], "slope");
    if (before === 0 || after === 0) continue;
    const span: Span = [-Math.min(before, 2), Math.min(after, 2)];
    write(central, before, span, "slope");
    write(second, before, span, "curvature");
  }
  return { nodes, central, second, forward, backward };
}

/** The cell Péclet number at which the drift is half upwinded. */
const HALF_UPWIND = 4;

/** Writes node i's weights for diffusion·u″ + drift·u′. They lean upwind where the diffusion cannot smooth a cell. */
export function writeDriftDiffusion(
  { nodes, central, second, forward, backward }: Differences,
  i: number,
  diffusion: number,
  drift: number,
  out: Float64Array,
  at: number,
): void {
  const isEnd = i === 0 || i === nodes.length - 1;
  const carried = isEnd ? 0 : (drift * (nodes[i + 1] - nodes[i - 1])) / 2;
  const share = isEnd ? 1 : carried === 0 ? 0 : 1 / (1 + ((HALF_UPWIND * diffusion) / carried) ** 2);
  const upwind = drift > 0 ? forward : backward;
  for (let k = 0, from = BAND * i; k < BAND; k++, from++)
    out[at + k] = diffusion * second[from] + drift * (central[from] + share * (upwind[from] - central[from]));
}
