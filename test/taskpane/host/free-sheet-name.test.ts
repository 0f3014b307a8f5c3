import { freeSheetName } from "../../../src/taskpane/host/free-sheet-name";

test.each([
  ["Fit", [], "Fit"],
  ["Fit", ["FIT", "Fit 2"], "Fit 3"],
  ["NIG 6/10: [SPX]", [], "NIG 6 10   SPX"],
  ["'quoted'", [], "quoted"],
  ["history", [], "history 2"],
  ["?", [], "Sheet"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(29)} 2`],
])("%s, beside %j, becomes %s", (wanted, taken, expected) => {
  expect(freeSheetName(wanted, taken)).toBe(expected);
});
