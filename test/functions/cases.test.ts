import { CASE_FILES, holds, readCases } from "../support/cases";
import { first, LEVY } from "../support/formulas";

test.each(CASE_FILES)("every formula in %s gives its true value", async (file) => {
  const cases = readCases(file);
  const misses = [];
  for (const line of cases) {
    const got = await first(new Function("LEVY", `return ${line.formula}`)(LEVY));
    if (!holds(got, line)) misses.push({ ...line, got });
  }
  expect(cases.length).toBeGreaterThan(0);
  expect(misses).toEqual([]);
});
