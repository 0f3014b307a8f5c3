const CELLS_PER_BATCH = 10_000;

/** Splits the rows of a range into batches, and lets the page draw between them. */
export async function* rowBatches(rows: number, columns: number): AsyncGenerator<{ start: number; count: number }> {
  const rowsPerBatch = Math.ceil(CELLS_PER_BATCH / columns);
  for (let start = 0; start < rows; start += rowsPerBatch) {
    if (start > 0) await new Promise((resolve) => setTimeout(resolve));
    yield { start, count: Math.min(rowsPerBatch, rows - start) };
  }
}
