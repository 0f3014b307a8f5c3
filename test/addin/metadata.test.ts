import { runInNewContext } from "node:vm";
import { FORMULA_JOBS } from "../../src/worker/formula-jobs";
import { JOBS } from "../../src/worker/jobs";
import { readBuilt } from "../support/build";

const metadata = JSON.parse(readBuilt("functions.json"));
const { functions } = metadata;

function expectHelpful(description: string, fewestWords: number) {
  expect(description).toMatch(/^[^\s].*\.$/);
  expect(description.split(" ").length).toBeGreaterThanOrEqual(fewestWords);
  expect(description.length).toBeLessThan(255);
}

test("functions.js needs only CustomFunctions.associate to register exactly the functions of functions.json", () => {
  const registered = [];
  runInNewContext(readBuilt("functions.js"), { CustomFunctions: { associate: (id) => registered.push(id) } });
  expect(registered).toContain("CALL");
  expect(registered.sort()).toEqual(functions.map(({ id }) => id).sort());
});

test("functions.js carries the jobs of formulas, and none that only the pane runs", () => {
  const script = readBuilt("functions.js");
  const isCarried = (name) => script.includes(`*${name}(`) || script.includes(`,${name}:function*`);
  expect(Object.keys(JOBS).filter(isCarried)).toEqual(Object.keys(FORMULA_JOBS));
});

test("an error cell in a range does not stop the whole call", () => {
  expect(metadata.allowErrorForDataTypeAny).toBe(true);
});

describe.each(functions)("$name", ({ id, name, description, parameters, result }) => {
  test("has a name that Excel accepts", () => {
    expect(id).toBe(name);
    expect(name).toMatch(/^[A-Z][A-Z0-9_.]{2,127}$/);
    expect(name).not.toMatch(/^[A-Z]{1,3}\d+$/);
  });

  test("is described in full sentences that fit the formula bar, and so is each argument", () => {
    expectHelpful(description, 5);
    for (const parameter of parameters) expectHelpful(parameter.description, 3);
  });

  test("takes its optional arguments last", () => {
    const isOptional = parameters.map(({ optional }) => Boolean(optional));
    expect(isOptional).toEqual([...isOptional].sort());
  });

  test("may spill", () => {
    expect(result.dimensionality).toBe("matrix");
  });
});
