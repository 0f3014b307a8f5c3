import { Matrix, SingularValueDecomposition } from "ml-matrix";

/** Risks to cancel. Each instrument's own risk, and the book's, are of size 1. */
export interface Aim {
  /** For each risk, that of each instrument. */
  readonly instruments: readonly number[][];
  readonly book: readonly number[];
  /** A mix of instruments that moves these risks by less than this does not count as reaching them. */
  readonly weakest: number;
  /** The largest mix that may be traded for them. */
  readonly largest: number;
}

/**
 * The smallest quantities that cancel each aim in turn, by least squares. An aim may only use the mixes of instruments
 * that those before it left free, so it does not undo them.
 */
export function cancelInTurn(aims: readonly Aim[], count: number): number[] {
  const quantities = Matrix.zeros(count, 1);
  let free = Matrix.eye(count);
  for (const { instruments, book, weakest, largest } of aims) {
    if (free.columns === 0 || instruments.length === 0) continue;
    const risks = new Matrix([...instruments]);
    const left = risks.mmul(quantities).add(Matrix.columnVector([...book]));
    // Rows of zeros make the matrix tall, so that the decomposition gives every mix.
    const reach = Matrix.zeros(risks.rows + free.columns, free.columns).setSubMatrix(risks.mmul(free), 0, 0);
    const { diagonal, leftSingularVectors, rightSingularVectors } = new SingularValueDecomposition(reach);
    const mixes = free.mmul(rightSingularVectors);
    const unused = [...diagonal.keys()].filter((k) => diagonal[k] < weakest);
    diagonal.forEach((strength, k) => {
      const along = left.to1DArray().reduce((sum, risk, i) => sum + risk * leftSingularVectors.get(i, k), 0);
      if (strength >= weakest && Math.abs(along) <= largest * strength)
        quantities.sub(mixes.getColumnVector(k).mul(along / strength));
    });
    free = unused.length > 0 ? mixes.subMatrixColumn(unused) : Matrix.zeros(count, 0);
  }
  return quantities.to1DArray();
}
