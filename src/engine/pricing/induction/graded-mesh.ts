// Meshes for knock-outs. A cell's error is the product of two: that of the value function on it, and that of the
// density with which paths from today's spot reach it. So cells need only be small where both are rough.
import type { Mesh } from "./piecewise";

/** A stretch where a function changes over the given width. */
export interface Roughness {
  readonly from: number;
  readonly to: number;
  readonly width: number;
}

export const pointAt = (x: number, width: number): Roughness => ({ from: x, to: x, width });

export interface Grading {
  /** A cell may be so many widths long, plus so many times its distance from the roughness. */
  readonly widths: number;
  readonly growth: number;
  /** No width counts as less. */
  readonly leastWidth: number;
}

/** The values of x at which a claim is alive. An end that is no barrier is one that paths do not reach. */
export interface Corridor {
  readonly from: number;
  readonly to: number;
  readonly isBarrierBelow: boolean;
  readonly isBarrierAbove: boolean;
  /** Where paths start, if not at 0. */
  readonly centre?: number;
}

/** On a cell so many times longer than it allows, a function has all the error that it can have. */
const UNRESOLVED = 2.2;
/** Of the way from the spot to a far end. */
const INNER_SHARE = 0.65;

/** The longest cell that these roughnesses allow between two points. */
export function allowedLength(all: readonly Roughness[], from: number, to: number, grading: Grading): number {
  let least = Infinity;
  for (const one of all) {
    const distance = Math.max(one.from - to, from - one.to, 0);
    least = Math.min(least, grading.widths * Math.max(one.width, grading.leastWidth) + grading.growth * distance);
  }
  return least;
}

/** Cells that grow away from each barrier, where both functions are rough over `width`. */
export function gradedMesh(corridor: Corridor, width: number, { widths, growth, leastWidth }: Grading): Mesh {
  const { isBarrierBelow, isBarrierAbove, centre = 0 } = corridor;
  if (!(corridor.to > corridor.from)) return [];
  // The value drops to 0 at a far end too. A cell of its own, which few paths reach, keeps that from the others.
  const [below, above] = [corridor.from, corridor.to].map((end) => centre + INNER_SHARE * (end - centre));
  const from = !isBarrierBelow && below < corridor.to ? below : corridor.from;
  const to = !isBarrierAbove && above > corridor.from ? above : corridor.to;
  const span = isBarrierBelow && isBarrierAbove ? (to - from) / 2 : to - from;
  const distances: number[] = [];
  const first = widths * Math.max(width, leastWidth);
  for (let distance = first; distance < 0.8 * span; distance += first + growth * distance) distances.push(distance);
  return [
    ...(from > corridor.from ? [corridor.from] : []),
    from,
    ...(isBarrierBelow ? distances.map((distance) => from + distance) : []),
    ...(isBarrierBelow && isBarrierAbove ? [from + span] : []),
    ...(isBarrierAbove ? distances.map((distance) => to - distance).reverse() : []),
    to,
    ...(to < corridor.to ? [corridor.to] : []),
  ];
}

/** Gives the same mesh if no cell is too long. */
export function halvedWhile(mesh: Mesh, isTooLong: (from: number, to: number) => boolean): Mesh {
  const edges = mesh.slice(0, 1);
  function add(from: number, to: number): void {
    if (isTooLong(from, to)) {
      add(from, (from + to) / 2);
      add((from + to) / 2, to);
    } else edges.push(to);
  }
  for (let cell = 1; cell < mesh.length; cell++) add(mesh[cell - 1], mesh[cell]);
  return edges.length === mesh.length ? mesh : edges;
}

/** Halves each cell until the product of its two errors is small. */
export function refinedMesh(
  mesh: Mesh,
  value: readonly Roughness[],
  density: readonly Roughness[],
  grading: Grading,
): Mesh {
  const excess = (all: readonly Roughness[], from: number, to: number): number =>
    Math.min((to - from) / allowedLength(all, from, to, grading), UNRESOLVED);
  return halvedWhile(mesh, (from, to) => excess(value, from, to) * excess(density, from, to) > 1);
}

export const isSameMesh = (one: Mesh, other: Mesh): boolean =>
  one === other || (one.length === other.length && one.every((edge, i) => edge === other[i]));
