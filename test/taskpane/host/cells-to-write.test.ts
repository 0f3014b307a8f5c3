import { cellsToWrite } from "../../../src/taskpane/host/cells-to-write";

test("short rows are padded, and a number that no cell can hold becomes #N/A", () => {
  expect(cellsToWrite({ row: 0, column: 0, cells: [["a"], [NaN, Infinity, 1]] })).toEqual([
    ["a", "", ""],
    [{ formula: "=NA()" }, { formula: "=NA()" }, 1],
  ]);
});
