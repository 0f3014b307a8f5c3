import type { Locator } from "playwright-core";

/** The text of each cell below a table's header. */
export async function rowsOf(table: Locator): Promise<string[][]> {
  await table.waitFor();
  return table.evaluate((element: HTMLTableElement) =>
    [...element.tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.innerText)),
  );
}

/** The number that the pane shows as, say, −1.2K. */
export function numberIn(text: string): number {
  const scale = { K: 1e3, M: 1e6 }[text.at(-1)] ?? 1;
  return scale * parseFloat(text.replace("−", "-").replaceAll(",", ""));
}
