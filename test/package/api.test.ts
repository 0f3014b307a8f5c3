import { DATA, EXAMPLES } from "../../scripts/reference/examples";
import { calibrate, fit, InputError, NoAnswerError, price, simulate } from "../../src/engine";
import { LEVY } from "../support/formulas";

const VG = "VG(sigma=0.12, nu=0.2, theta=-0.14)";
const TERMS = { type: "call", spot: 100, strike: 90, years: 1, rate: 0.1 };
const CHAIN = DATA["A1:E8"].rows;
const CLOSES = DATA["L1:L26"].rows.slice(1).flat();
const RETURNS = CLOSES.slice(1).map((close, i) => Math.log(close / CLOSES[i]));

test("price gives the published value, by the default method and by a named one", () => {
  expect(price(VG, TERMS)).toBeCloseTo(EXAMPLES.CALL.expected, 8);
  expect(price(VG, { ...TERMS, dividend: undefined, method: "lewis" })).toBeCloseTo(EXAMPLES.CALL.expected, 5);
});

test("price takes a dividend and a put", () => {
  const heston = "HESTON(v0=0.04, kappa=4, theta=0.25, xi=1, rho=-0.5)";
  const terms = { type: "put", spot: 100, strike: 100, years: 1, rate: 0.01, dividend: 0.02 };
  expect(price(heston, terms)).toBeCloseTo(EXAMPLES.PUT.expected, 9);
});

test("calibrate recovers the chain's terms, alike from rows and from a file's text", () => {
  const found = calibrate("BS", CHAIN);
  expect(found).toMatchObject({ parameters: { sigma: expect.closeTo(0.2, 6) }, valuationDate: "2025-01-02" });
  expect(found.quotes).toHaveLength(CHAIN.length - 1);
  expect(found.quotes[0]).toMatchObject({
    expiry: "2026-01-02",
    type: "put",
    strike: 90,
    forward: expect.closeTo(100 * Math.exp(0.04), 4),
    modelPrice: expect.closeTo(2.531478, 5),
    modelVol: expect.closeTo(0.2, 6),
  });
  expect(calibrate("BS", `\uFEFF${CHAIN.join("\r\n")}\r\n`)).toEqual(found);
  expect(JSON.parse(JSON.stringify(found))).toEqual(found);
});

test("calibrate takes the formula's options and a valuation date, and gives lists as arrays", async () => {
  const undated = CHAIN.map((row) => row.slice(1));
  const found = calibrate("ATS", undated, { valuationDate: "2025-01-02", objective: "vol", minDelta: 0.22 });
  expect(found.model).toBe((await LEVY.CALIBRATE("ATS", undated, "2025-01-02", "objective=vol, minDelta=0.22"))[0][1]);
  expect(found.parameters.t).toEqual([1]);
});

test("fit gives the closed-form volatility and its standard error, for any period", () => {
  const sigma = EXAMPLES.FIT.expected;
  expect(fit("BS", Float64Array.from(RETURNS))).toMatchObject({
    parameters: { sigma: expect.closeTo(sigma, 5) },
    standardErrors: { sigma: expect.closeTo(sigma / Math.sqrt(2 * RETURNS.length), 2) },
    observations: RETURNS.length,
  });
  expect(fit("BS", RETURNS, { periodsPerYear: 63 }).parameters.sigma).toBeCloseTo(sigma / 2, 5);
});

test("simulate gives the formula's columns as paths", async () => {
  const dates = await LEVY.SIMULATE(VG, 100, 1, 4, 2, 0.05, null, "seed=7");
  const paths = simulate(VG, { spot: 100, years: 1, steps: 4, paths: 2, rate: 0.05, seed: 7 });
  expect(paths).toEqual([0, 1].map((path) => dates.map((row) => row[path])));
});

test.each([
  ["dividends=0.02: unknown option", () => price(VG, { ...TERMS, dividends: 0.02 })],
  ["rate=undefined", () => price(VG, { ...TERMS, rate: undefined })],
  ["dividend=NaN", () => price(VG, { ...TERMS, dividend: NaN })],
  ["rate=5", () => price(VG, { ...TERMS, rate: 5 })],
  ["terms=100", () => price(VG, 100)],
  ["model=undefined", () => price(undefined, TERMS)],
  ['valuationDate="a Date"', () => calibrate("BS", CHAIN, { valuationDate: new Date() })],
  ["array of rows", () => calibrate("BS", [{ strike: 100 }])],
  ["returns[24]=NaN", () => fit("BS", [...RETURNS, NaN])],
  ["look like prices", () => fit("BS", CLOSES)],
  ["paths=undefined", () => simulate(VG, { spot: 100, years: 1, steps: 4 })],
])("a wrong argument is an InputError that says %s", (words, call) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(words);
});

test("valid input without a trustworthy answer is a NoAnswerError", () => {
  expect(() => price(VG, { ...TERMS, years: 1 / 365, method: "lewis(tolerance=1e-12)" })).toThrow(NoAnswerError);
});
