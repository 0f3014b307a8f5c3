import { loadSource } from "../../src/taskpane/source/load-source";
import { CancelledError } from "../../src/worker/running";
import { xlsxFile } from "../support/xlsx-file";

/** Each cell holds its own row number. */
function workbookWith(selection) {
  const read = jest.fn(async ({ row, rows, columns }) =>
    Array.from({ length: rows }, (_, index) => Array(columns).fill(row + index)),
  );
  return { selectedArea: async () => ({ sheet: "Quotes", row: 2, column: 1, ...selection }), read };
}

test("a large selection is read in parts that join without gap or overlap", async () => {
  const fractions = [];
  const workbook = workbookWith({ rows: 4001, columns: 27 });
  const { name, grid } = await loadSource({ workbook }, ({ fraction }) => fractions.push(fraction)).result;
  expect(name).toBe("Quotes!B3:AB4003");
  expect(grid.map(([cell]) => cell)).toEqual(Array.from({ length: 4001 }, (_, index) => index + 2));
  expect(fractions.length).toBeGreaterThan(1);
});

test("cancelling stops the reading", async () => {
  const workbook = workbookWith({ rows: 100_000, columns: 10 });
  const running = loadSource({ workbook }, () => running.cancel());
  await expect(running.result).rejects.toThrow(CancelledError);
  await new Promise((resolve) => setTimeout(resolve));
  expect(workbook.read).toHaveBeenCalledTimes(1);
});

test("a selection or a file past its limit is refused before any of it is read", async () => {
  const workbook = workbookWith({ rows: 1_000_000, columns: 100 });
  await expect(loadSource({ workbook }, () => {}).result).rejects.toThrow("select at most");
  expect(workbook.read).not.toHaveBeenCalled();
  const file = { name: "huge.csv", size: 1e10 };
  await expect(loadSource({ workbook, file }, () => {}).result).rejects.toThrow("huge.csv is too large: open at most");
});

test("an empty selection is refused by its address", async () => {
  const workbook = { ...workbookWith({ rows: 1, columns: 1 }), read: async () => [[""]] };
  await expect(loadSource({ workbook }, () => {}).result).rejects.toThrow("Quotes!B3 is empty");
});

test("a workbook gives its fullest sheet, with dates as serials", async () => {
  const bytes = xlsxFile({
    Notes: [["Saved on Friday"]],
    Quotes: [
      ["Expiry", null, "Strike"],
      [{ serial: 45464 }, null, 99.5],
    ],
  });
  const { sheet, grid } = await loadSource({ file: new File([bytes], "quotes.xlsx") }, () => {}).result;
  expect([sheet, grid]).toEqual([
    "Quotes",
    [
      ["Expiry", null, "Strike"],
      [45464, null, 99.5],
    ],
  ]);
});
