// The quantile function of one increment, from its cumulant (Azzone §2.4). A fixed grid will not do: over a short
// step most of the mass lies in a spike or an atom at the law's slope, so nodes go where the interpolation fails.
import { Expansion } from "../inversion/expansion";
import { Inverter, RELATIVE } from "../inversion/inverter";
import { TAIL } from "../inversion/kernels";
import { clamp } from "../numerics/clamp";
import type { Increment } from "./increments";
import { cubicBetween, type QuantileNode, QuantileTable } from "./quantile-table";
import { tailEnd } from "./tail-end";

/** The integrals are right to exp(−depth) of their integrands. */
const DEPTH = 21;
const CHANCE_ACCURACY = 1e-6;
/** Of the distance to the spike. The tested point becomes a node too, which leaves a sixteenth of this. */
const RELATIVE_TOLERANCE = 1e-3;
/** Of the deviation: the finest detail kept, and so the width of an atom. */
const RESOLUTION = 1e-6;
/** Of the deviation: an error times its chance that is not worth a node. */
const NEGLIGIBLE = 1e-9;
/** Rarer values come from the exponential tails. */
const SMALLEST_TAIL = 1e-9;
/** Stands for a chance of 0, beyond the end of a law's range. */
const NO_CHANCE = 1e-14;
const MOST_NODES = 4000;

interface Node extends QuantileNode {
  readonly chance: number;
}

/** Undefined where the integral cannot be trusted. */
function nodeAt(inverter: Inverter, x: number, side: 1 | -1, expansion: Expansion): Node | undefined {
  const { value, error } = inverter.integrateWhole(TAIL, x, side > 0 ? "above" : "below", RELATIVE, expansion);
  const tail = side * value;
  if (!(error < CHANCE_ACCURACY && tail > -CHANCE_ACCURACY && tail < 1 + CHANCE_ACCURACY)) return undefined;
  // The density's integrand is the tail's times s.
  let density = 0;
  const { count, re, im, nodes } = expansion;
  for (let i = 0; i < count; i++) density += re[i] * nodes[4 * i + 1] + im[i] * nodes[4 * i];
  const isEmpty = Math.min(tail, 1 - tail) <= Math.max(error, NO_CHANCE);
  const kept = isEmpty ? clamp(Math.round(tail), NO_CHANCE, 1 - NO_CHANCE) : tail;
  return {
    x,
    y: side * Math.log((1 - kept) / kept),
    slope: isEmpty ? 0 : (kept * (1 - kept)) / Math.max(density, 0),
    chance: side > 0 ? 1 - kept : kept,
  };
}

/** Undefined where the law's distribution function cannot be computed. */
export function tabulateLaw(increment: Increment): QuantileTable | undefined {
  const { law, mean } = increment;
  const inverter = new Inverter(law, DEPTH);
  const expansion = new Expansion();
  const deviation = Math.sqrt(increment.variance);
  const resolution = RESOLUTION * deviation;
  const ends = { [-1]: mean - tailEnd(increment, -1), 1: mean + tailEnd(increment, 1) };
  const hasSpike = law.slope > ends[-1] && law.slope < ends[1];
  const centre = hasSpike ? law.slope : mean;
  let budget = MOST_NODES;

  function evaluate(x: number): Node | undefined {
    const node = budget-- > 0 ? nodeAt(inverter, x, x > mean ? 1 : -1, expansion) : undefined;
    if (!node) budget = -1;
    return node;
  }

  /** From beside the centre to where the tail is rare, even when weighted by the price. */
  function outward(side: 1 | -1): Node[] {
    const nodes: Node[] = [];
    for (let distance = resolution; ; distance = Math.max(2 * distance, deviation)) {
      const node = evaluate(centre + side * distance);
      if (!node) return nodes;
      nodes.push(node);
      const isRare = side * node.y - Math.max(side * (node.x - mean), 0) > -Math.log(SMALLEST_TAIL);
      // A slope beyond this shows a gap before the next jump, and not a tail.
      if ((isRare && node.slope < distance) || side * (node.x - ends[side]) > 0) return nodes;
    }
  }

  /** The nodes that are needed strictly between two. */
  function between(left: Node, right: Node): Node[] {
    const [width, mass] = [right.x - left.x, right.chance - left.chance];
    if (width <= 2.5 * resolution || width * mass <= NEGLIGIBLE * deviation) return [];
    const [linear, square, cube] = cubicBetween(left, right);
    const middle = evaluate(left.x + clamp(linear / 2 + square / 4 + cube / 8, 0.1 * width, 0.9 * width));
    if (!middle) return [];

    const t = (middle.y - left.y) / (right.y - left.y);
    const miss = Math.abs(left.x + t * (linear + t * (square + t * cube)) - middle.x);
    const turn = Math.abs(linear + t * (2 * square + 3 * t * cube) - middle.slope * (right.y - left.y));
    const error = t > 0.2 && t < 0.8 ? Math.min(miss + turn / 8, width) : width;
    const scale = Math.min(Math.abs(middle.x - centre), Math.abs(middle.x - mean) + deviation);
    if (error <= RELATIVE_TOLERANCE * scale + resolution || error * mass <= NEGLIGIBLE * deviation) return [middle];
    return [...between(left, middle), middle, ...between(middle, right)];
  }

  const outline = [...outward(-1).reverse(), ...outward(1)];
  const nodes = outline.flatMap((node, i) => (i === 0 ? [node] : [...between(outline[i - 1], node), node]));
  return budget < 0 ? undefined : new QuantileTable(nodes);
}
