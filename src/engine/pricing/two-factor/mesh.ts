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
