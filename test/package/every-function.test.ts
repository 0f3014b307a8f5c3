// Each formula's example in the reference, through the function that Node has for it.
import { DATA, EXAMPLES, TOLERANCE } from "../../scripts/reference/examples";
import * as levy from "../../src/engine";
import { LEVY } from "../support/formulas";

const BS = "BS(sigma=0.2)";
const VG = "VG(sigma=0.12, nu=0.2, theta=-0.14)";
const TERMS = { spot: 100, strike: 100, years: 1, rate: 0.04 };
const [CHAIN, BOOK, HEDGES, HISTORY] = ["A1:E8", "G1:J2", "G4:I5", "L1:L26"].map((range) => DATA[range].rows);
const MARKET = EXAMPLES.MARKET.expected;
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

const CALLS = {
  MODEL: () => levy.model("VG", { sigma: 0.12, nu: 0.2, theta: -0.14 }),
  PARAMS: () => levy.params("vg(12%, 0.2, -0.14)").sigma,
  MODELS: () => levy.models()[0].parameters[0].name,
  CALL: () => levy.call(VG, { spot: 100, strike: 90, years: 1, rate: 0.1 }),
  PUT: () => levy.put("HESTON(0.04, 4, 0.25, 1, -0.5)", { ...TERMS, rate: 0.01, dividend: 0.02 }),
  PRICE: () => levy.price(BS, { ...TERMS, type: "digital call" }),
  IMPVOL: () => levy.impVol(9.9250537173, { ...TERMS, type: "call" }),
  SMILE: () => levy.smile(VG, { spot: 100, strike: 90, years: 0.5, rate: 0.05 }),
  GREEK: () => levy.greek("delta", BS, { ...TERMS, type: "call" }),
  SENSITIVITY: () => levy.sensitivity("sigma", BS, { ...TERMS, type: "call" }),
  RISKNEUTRAL: () => {
    const neutral = levy.riskNeutral("VG(sigma=1, nu=0.2, theta=-0.01, location=0.1)", "esscher", { rate: 0.02 });
    return levy.call(neutral, { ...TERMS, years: 0.5, rate: 0.02 });
  },
  PDF: () => levy.pdf(BS, -0.1, 1),
  CDF: () => levy.cdf(BS, -0.1, 1),
  INV: () => levy.inv(BS, 0.99, 1),
  MOMENTS: () => levy.moments(VG, 1).deviation,
  JUMPS: () => levy.jumps("MERTON(0.15, 2, -0.1, 0.05)", -0.15),
  VAR: () => levy.valueAtRisk(BS, { confidence: 0.99, years: 1 / 252, spot: 100 }),
  CVAR: () => levy.cvar(BS, { confidence: 0.99, years: 1 }),
  RETURNS: () => levy.returns(HISTORY)[0],
  FIT: () => levy.fit("BS", levy.returns(HISTORY)).parameters.sigma,
  HILL: () => levy.hill(levy.returns(HISTORY), 5),
  CHAIN: () => levy.chain(CHAIN)[0].impliedVol,
  FORWARDS: () => levy.forwards(CHAIN)[0].forward,
  CURVE: () => levy.curve(levy.forwards(CHAIN), 0.5, "discount"),
  CALIBRATE: () => levy.calibrate("BS", CHAIN).parameters.sigma,
  SIMULATE: () =>
    mean(levy.simulate(VG, { spot: 100, years: 1, steps: 1, paths: 10000, rate: 0.05 }).map(([, last]) => last)),
  EXOTIC: () => levy.exotic(BS, { ...TERMS, type: "geometric asian call", steps: 12 }).price,
  VEGAS: () => levy.vegas(BOOK, BS, CHAIN).risks.find(({ label }) => label === "vega").value,
  HEDGE: () => levy.hedge(BOOK, HEDGES, BS, CHAIN).trades[0].quantity,
  SURFACE: () => levy.option(levy.surface("BS", CHAIN), { type: "call", strike: 105, expiry: "2026-01-02" }),
  MARKET: () => levy.market(BS, { date: "2025-01-02", spot: 100, rate: 0.04 }),
  MOVE: () =>
    levy.option(levy.move(MARKET, { spot: 90, volatility: 0.25 }), { type: "call", strike: 100, expiry: "1y" }),
  OPTION: () => levy.option(MARKET, { type: "put", strike: "25d", expiry: 1 }, "strike"),
  BOOK: () => levy.book(BOOK, MARKET).total.vega,
  SCENARIOS: () => levy.scenarios(BOOK, MARKET, { spotMoves: [-0.1], volMoves: [0.25] })[0][0],
  BOOKVAR: () => levy.bookVar(BOOK, MARKET, BS, { confidence: 0.99, years: 0.04 }).valueAtRisk,
};

test.each(Object.keys(LEVY))("%s has a function that gives its example's value", (name) => {
  const { expected, tolerance = TOLERANCE } = EXAMPLES[name];
  if (typeof expected === "string") expect(CALLS[name]()).toBe(expected);
  else expect(Math.abs(CALLS[name]() - expected)).toBeLessThanOrEqual(tolerance);
});

test("curves, cash dividends and Americans give the formulas' numbers", async () => {
  const [rate, cashDividends] = [
    [
      ["6m", 0.04],
      [2, 0.05],
    ],
    [[0.3, 2]],
  ];
  const market = levy.market(VG, { date: 45659, spot: 100, rate, cashDividends });
  expect([[market]]).toEqual(await LEVY.MARKET(VG, 45659, 100, rate, null, cashDividends));
  expect(levy.describeMarket(market)).toMatchObject({ model: VG, date: "2025-01-02", spot: 100, warning: "" });
  expect([[levy.price(VG, { ...TERMS, type: "american call", cashDividends })]]).toEqual(
    await LEVY.PRICE(VG, "american call", 100, 100, 1, 0.04, null, null, cashDividends),
  );
});

test.each([
  ['type="put"', () => levy.call(BS, { ...TERMS, type: "put" })],
  ["strike=undefined", () => levy.option(MARKET, { type: "call", expiry: 1 })],
  ["could be 4 or 4000", () => levy.price(BS, { ...TERMS, spot: 4000, strike: "4.000", type: "call" })],
  ["Position 2 has no value", () => levy.book([...BOOK, [1, "cal", 100, 1]], MARKET)],
  ["vols=0.1: unknown option", () => levy.scenarios(BOOK, MARKET, { spotMoves: [0], vols: 0.1 })],
  ["minprize=1: unknown option", () => levy.forwards(CHAIN, { minprize: 1 })],
])("refuses with %j", (words, call) => {
  expect(call).toThrow(levy.InputError);
  expect(call).toThrow(words);
});
