import type { Query } from "../engine/services/queries";
import { askWorker } from "./ask-worker";
import { cleanCell } from "./cells-out";
import { longJob } from "./long-job";

/** Holds a cell's place until the Worker has answered. */
export class Deferred {
  constructor(readonly query: Query) {}
}

/** Puts its answer, or its error, in the place of each deferred cell. */
export async function fillDeferred(
  cells: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const queries: Query[] = [];
  for (const row of cells) for (const cell of row) if (cell instanceof Deferred) queries.push(cell.query);
  const answers = await longJob(invocation, () => askWorker(queries));
  let next = 0;
  return cells.map((row) => row.map((cell) => (cell instanceof Deferred ? cleanCell(answers[next++]) : cell)));
}
