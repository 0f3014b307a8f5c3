// What only some builds of Excel send.
import { calibrate } from "../../src/functions/formulas/calibrate";
import { params } from "../../src/functions/formulas/models";
import { call } from "../../src/functions/formulas/prices";
import { exotic, simulate } from "../../src/functions/formulas/simulation";
import { cell, CellError, cellError, cells } from "../support/functions";

describe("an error that arrives as a plain object", () => {
  const plain = (basicValue: string, errorType?: string) => ({ type: "Error", basicValue, errorType });

  test.each([
    [plain("#N/A"), "#N/A"],
    [plain("#DIV/0!", "Div0"), "#DIV/0!"],
    [plain("#NV", "NotAvailable"), "#N/A"],
  ])("%j is passed on as %s", async (error, code) => {
    const expected = new CellError(code);
    expect(await cell(call, "BS(0.2)", 100, error, 1, 0)).toStrictEqual(expected);
    expect(await cells(call, "BS(0.2)", 100, [[error, 90]], 0, 0)).toStrictEqual([[expected, 10]]);
    expect(await cell(params, error)).toStrictEqual(expected);
    expect(await cell(simulate, "BS(0.2)", error, 1, 2, 2)).toStrictEqual(expected);
  });

  test("is named where no function may return it", async () => {
    expect(await cell(call, "BS(0.2)", 100, plain("#SPILL!", "Spill"), 1, 0)).toEqual(cellError("#VALUE!", "#SPILL!"));
  });
});

test.each([calibrate, simulate, exotic])("a long job does not start for a preview of %p", async (formula) => {
  const invocation = { isInValuePreview: true };
  const values = Array(formula.length - 1).fill([[1]]);
  await expect(formula(...values, invocation)).rejects.toEqual(cellError("#N/A", "preview"));
  expect(invocation.onCanceled).toBeUndefined();
});
