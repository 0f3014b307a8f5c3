import fc from "fast-check";
import { addTerms, addTermsInTypeScript, addTermsInWebAssembly } from "../../../src/engine/inversion/add-terms";
import { nodes, terms, totals } from "../../../src/engine/inversion/node-store";
import { CATALOGUE } from "../../../src/engine/models/catalogue";
import { formatModel } from "../../../src/engine/models/format-model";
import { anyModel, anyYears, between, logBetween } from "../../support/arbitrary-model";
import { expectNear } from "../../support/near";

const START = 6;

function place(list) {
  list.forEach((node, i) => Object.keys(nodes).forEach((name) => (nodes[name][START + i] = node[name] ?? 0)));
}

/** Everything that one way of adding leaves behind, when it is stopped after `pause` terms and resumed. */
function outcome(add, count, pause, x, negligible) {
  const reached = [add(START, 0, pause, x, negligible)];
  reached.push(add(START, reached[0], count, x, negligible));
  const columns = [...Object.values(totals), ...Object.values(terms).map((column) => column.subarray(0, reached[1]))];
  return [reached, ...columns.map((column) => [...column])];
}

describe.each([
  ["TypeScript", addTermsInTypeScript],
  ["WebAssembly", addTermsInWebAssembly],
])("in %s", (_language, add) => {
  test("a geometric series has its closed form, and stops once its terms are negligible", () => {
    // Term j is exp(j·(−0.5 + 0.7i)).
    place(Array.from({ length: 200 }, (_, j) => ({ sRe: j, sIm: j, kRe: -0.2 * j, kIm: j, weightRe: 1 })));
    const count = add(START, 0, 200, 0.3, 1e-17);
    const [re, im] = [Math.exp(-0.5) * Math.cos(0.7), Math.exp(-0.5) * Math.sin(0.7)];
    expectNear(totals.value[0] + totals.value[1], im / ((1 - re) ** 2 + im ** 2), 1e-15);
    expectNear(count, -2 * Math.log(1e-17), 3);
  });
});

test("WebAssembly and TypeScript give the same bits", () => {
  const anyNode = fc.record({
    sRe: between(-300, 300),
    sIm: logBetween(1e-3, 1e4),
    kRe: fc.oneof(between(-390, 390), between(-3, 3)),
    kIm: fc.oneof(between(-9000, 9000), between(-3, 3)),
    weightRe: between(-2, 2),
    weightIm: between(-2, 2),
  });
  const anyNodes = fc.array(anyNode, { minLength: 12, maxLength: 12 });
  const anyNegligible = fc.constantFrom(0, 1e-16, 0.1);
  fc.assert(
    fc.property(anyNodes, fc.constantFrom(2, 4, 10), between(-1, 1), anyNegligible, (list, ...settings) => {
      place(list);
      expect(outcome(addTermsInWebAssembly, 12, ...settings)).toEqual(outcome(addTermsInTypeScript, 12, ...settings));
    }),
    { numRuns: 500 },
  );
});

test.each([
  ["a size", { kRe: -705 }, 0],
  ["an angle", { kIm: 3e4 }, Math.sin(3e4)],
])("a pair with %s beyond the tables is left to TypeScript", (_what, far, expected) => {
  const plain = { kIm: Math.PI / 2, weightRe: 1 };
  place([plain, plain, plain, { ...far, weightRe: 1 }]);
  expect(addTerms(START, 0, 4, 0, 0)).toBe(2);
  expect(addTerms(START, 2, 4, 0, 0)).toBe(4);
  expectNear(totals.value[0] + totals.value[1], 3 + expected, 1e-15);
});

test("where there is no WebAssembly, every model gives the same prices to the last bit", () => {
  const load = () => {
    let pricer;
    jest.isolateModules(() => {
      const { europeanPrice: price } = jest.requireActual("../../../src/engine/pricing/fourier/price");
      const { parseModel } = jest.requireActual("../../../src/engine/io/models/parse-model");
      pricer = {
        kernel: jest.requireActual("../../../src/engine/inversion/add-terms").addTermsInWebAssembly,
        put: (text, terms) => price(parseModel(text), { type: "put", isDigital: false }, terms),
      };
    });
    return pricer;
  };
  const withIt = load();
  const replaced = jest.replaceProperty(globalThis, "WebAssembly", undefined);
  const without = load();
  replaced.restore();
  expect([typeof withIt.kernel, typeof without.kernel]).toEqual(["function", "undefined"]);

  for (const family of CATALOGUE) {
    fc.assert(
      fc.property(anyModel(family), logBetween(30, 300), anyYears, (model, strike, years) => {
        const asked = [formatModel(model), { spot: 100, strike, years, rate: 0.03, dividend: 0.01 }];
        expect(without.put(...asked)).toBe(withIt.put(...asked));
      }),
      { numRuns: 20 },
    );
  }
});
