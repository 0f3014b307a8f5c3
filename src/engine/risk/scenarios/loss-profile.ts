// A loss that is linear in the price between some nodes, and beyond the outer two. Its tail under a law is then exact.
import { probability, vanilla } from "../../inversion/trusted";
import { clamp } from "../../numerics/clamp";
import { findRoot } from "../../numerics/find-root";
import type { Distribution } from "../distribution";

/** A point of the price's law. */
export interface PricePoint {
  /** The price over today's. */
  readonly ratio: number;
  /** The chance of a price up to it. */
  readonly below: number;
  /** The mean of the ratio's shortfall from it. */
  readonly put: number;
}

export interface LossNode extends PricePoint {
  readonly loss: number;
}

export function pricePoint({ inverter, drift }: Distribution, ratio: number): PricePoint {
  const x = Math.log(ratio) - drift;
  return { ratio, below: probability(inverter, x, "below"), put: ratio * vanilla(inverter, x, "below") };
}

/** The chance of a loss above a threshold, and the mean of the excess. */
export interface LossTail {
  readonly chance: number;
  readonly excess: number;
}

function between(from: LossNode, to: LossNode, threshold: number): LossTail {
  const chance = Math.max(to.below - from.below, 0);
  // The mean place in the interval, times its chance. Rounding must not take it outside a narrow one.
  const reach = clamp(to.below - (to.put - from.put) / (to.ratio - from.ratio) || 0, 0, chance);
  return { chance, excess: chance * (from.loss - threshold) + reach * (to.loss - from.loss) };
}

const slopeOf = (from: LossNode, to: LossNode): number => (to.loss - from.loss) / (to.ratio - from.ratio);

/** `nodes` are in order of price, and the outer two lie so far out that no threshold is crossed beyond them. */
export function lossTail(distribution: Distribution, nodes: readonly LossNode[], threshold: number): LossTail {
  let [chance, excess] = [0, 0];
  const add = (part: LossTail): void => {
    chance += part.chance;
    excess += part.excess;
  };
  for (let i = 1; i < nodes.length; i++) {
    const [from, to] = [nodes[i - 1], nodes[i]];
    if (from.loss <= threshold && to.loss <= threshold) continue;
    if (from.loss > threshold && to.loss > threshold) add(between(from, to, threshold));
    else {
      const ratio = from.ratio + (threshold - from.loss) / slopeOf(from, to);
      const crossing = { ...pricePoint(distribution, ratio), loss: threshold };
      add(from.loss > threshold ? between(from, crossing, threshold) : between(crossing, to, threshold));
    }
  }

  const [first, last] = [nodes[0], nodes[nodes.length - 1]];
  if (first.loss > threshold) {
    const beyond = -slopeOf(first, nodes[1]) * first.put;
    add({ chance: first.below, excess: Math.max(first.below * (first.loss - threshold) + beyond, 0) });
  }
  if (last.loss > threshold) {
    const x = Math.log(last.ratio) - distribution.drift;
    const beyond = slopeOf(nodes[nodes.length - 2], last) * last.ratio * vanilla(distribution.inverter, x, "above");
    add({ chance: 1 - last.below, excess: Math.max((1 - last.below) * (last.loss - threshold) + beyond, 0) });
  }
  return { chance, excess };
}

/** The least loss that is exceeded with at most this chance. */
export function lossQuantile(distribution: Distribution, nodes: readonly LossNode[], chance: number): number {
  const losses = nodes.map(({ loss }) => loss);
  const [least, most] = [Math.min(...losses), Math.max(...losses)];
  const surplus = (threshold: number): number => lossTail(distribution, nodes, threshold).chance - chance;
  return surplus(least) <= 0 ? least : findRoot(surplus, least, most, 1e-15 * (most - least));
}
