import { weightedSum, type Weights, weightsAround } from "./lagrange";

/** Rows of zeros above and below the values, so that a five-point stencil needs no test for the edge. */
const MARGIN = 2;

/** The nodes in the log of the escrowed spot and in the variance. Values lie in rows of one variance each. */
export interface Mesh {
  readonly logSpots: Float64Array;
  readonly variances: Float64Array;
  /** True at an end that is a barrier, where the value is held. At any other it is linear in the spot. */
  readonly holdsLowest?: boolean;
  readonly holdsHighest?: boolean;
}

export function zerosOn({ logSpots, variances }: Mesh): Float64Array {
  return new Float64Array(logSpots.length * (variances.length + 2 * MARGIN));
}

export function rowStart({ logSpots }: Mesh, row: number): number {
  return (row + MARGIN) * logSpots.length;
}

/** The same line of values at every variance. */
export function repeatedOn(mesh: Mesh, line: Float64Array): Float64Array {
  const values = zerosOn(mesh);
  for (let row = 0; row < mesh.variances.length; row++) values.set(line, rowStart(mesh, row));
  return values;
}

export function isHeld({ logSpots, holdsLowest, holdsHighest }: Mesh, i: number): boolean {
  return (i === 0 && holdsLowest === true) || (i === logSpots.length - 1 && holdsHighest === true);
}

export function holdEnds(mesh: Mesh, values: Float64Array, held: number): void {
  for (const i of [0, mesh.logSpots.length - 1])
    if (isHeld(mesh, i)) mesh.variances.forEach((_, row) => (values[rowStart(mesh, row) + i] = held));
}

/** Nodes with their weights: the value beyond a held end is that end's, and beyond any other is linear in the spot. */
export function valueWeights(mesh: Mesh, x: number): Pick<Weights, "first" | "value"> {
  const nodes = mesh.logSpots;
  const last = nodes.length - 1;
  if (x > nodes[0] && x < nodes[last]) return weightsAround(nodes, x, 4);
  const [end, inner] = x <= nodes[0] ? [0, 1] : [last, last - 1];
  const share = isHeld(mesh, end) ? 0 : Math.expm1(x - nodes[end]) / Math.expm1(nodes[inner] - nodes[end]);
  return end === 0 ? { first: 0, value: [1 - share, share] } : { first: inner, value: [share, 1 - share] };
}

/** The values of `old` on another mesh with the same variances. */
export function movedTo(mesh: Mesh, old: Mesh, oldValues: Float64Array): Float64Array {
  const values = zerosOn(mesh);
  mesh.logSpots.forEach((x, i) => {
    const { first, value } = valueWeights(old, x);
    for (let row = 0; row < mesh.variances.length; row++)
      values[rowStart(mesh, row) + i] = weightedSum(value, oldValues, rowStart(old, row) + first);
  });
  return values;
}
