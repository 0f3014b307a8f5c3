import { findRoot } from "../../numerics/find-root";

/** Nodes crowd within about `width` of the centre, and further out their spacing grows with the distance. */
export interface Cluster {
  readonly centre: number;
  readonly width: number;
  readonly weight: number;
}

/** The coordinate in which the nodes are evenly spaced. */
function stretched(clusters: readonly Cluster[], x: number): number {
  let sum = 0;
  for (const { centre, width, weight } of clusters) sum += weight * Math.asinh((x - centre) / width);
  return sum;
}

function nodeAt(clusters: readonly Cluster[], target: number, from: number, direction: 1 | -1): number {
  const overshoot = (x: number): number => direction * (stretched(clusters, x) - target);
  let stride = Math.min(...clusters.map(({ width }) => width));
  while (overshoot(from + direction * stride) < 0) stride *= 4;
  return findRoot(overshoot, from, from + direction * stride, 1e-14 * stride);
}

/**
 * Nodes from `low` to `high` or just beyond, with one on `anchor`, and `density` to each unit of the stretched
 * coordinate. They move smoothly with the clusters: a change in their number shows only at the far ends.
 */
export function anchoredAxis(
  clusters: readonly Cluster[],
  density: number,
  [low, anchor, high]: readonly [number, number, number],
): Float64Array {
  const origin = stretched(clusters, anchor);
  const side = (end: number, direction: 1 | -1): number[] => {
    const nodes: number[] = [];
    for (let x = anchor; direction * (end - x) > 0; nodes.push(x))
      x = nodeAt(clusters, origin + (direction * (nodes.length + 1)) / density, x, direction);
    return nodes;
  };
  return Float64Array.from([...side(low, -1).reverse(), anchor, ...side(high, 1)]);
}

/** Nodes that divide the span from `low` to `high` into so many cells. */
export function boundedAxis(clusters: readonly Cluster[], cells: number, low: number, high: number): Float64Array {
  const [first, last] = [stretched(clusters, low), stretched(clusters, high)];
  const nodes = new Float64Array(cells + 1).fill(low);
  for (let i = 1; i < cells; i++) nodes[i] = nodeAt(clusters, first + ((last - first) * i) / cells, nodes[i - 1], 1);
  nodes[cells] = high;
  return nodes;
}

/** The index of the node that starts the cell in which x lies, or the nearest cell. */
export function cellOf(nodes: Float64Array, x: number): number {
  let [low, high] = [0, nodes.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (nodes[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}
