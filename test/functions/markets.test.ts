import { blackPrice } from "../../src/engine/curves/black";
import { normalCdf } from "../../src/engine/numerics/normal";
import { first, LEVY } from "../support/formulas";
import { expectNear } from "../support/near";

const TODAY = 45659;
const NIG = "NIG(sigma=0.2, nu=0.3, theta=-0.15)";
const RATES = [
  ["tenor", "rate"],
  ["2y", "5%"],
  [TODAY + 91, 0.04],
  [null, null],
];
const DIVIDENDS = [
  ["2024-12-02", 9],
  ["2025-04-03", 2],
  [1.5, 2],
];
const TEXT =
  "MARKET(date=2025-01-02, spot=100, rate=[2025-04-03:0.04 2027-01-02:0.05], dividend=0.01, " +
  `cashDividends=[2025-04-03:2 1.5:2], model=${NIG})`;

const flat = (model = NIG) => first(LEVY.MARKET(model, TODAY, 100, 0.05, 0.02));
const option = (...values) => first(LEVY.OPTION(...values));
const messageOf = async (result) => (await first(result)).message;

describe("market text", () => {
  test("is written in one form, whatever the order and the spelling of its curves", async () => {
    expect(await first(LEVY.MARKET(NIG, "2025-01-02", 100, RATES, 0.01, DIVIDENDS))).toBe(TEXT);
    const across = [
      ["91d", 2, null],
      [0.04, 0.05, null],
    ].map((row, i) => [["time", "rate"][i], ...row]);
    expect(await first(LEVY.MARKET(NIG, TODAY, 100, across, "1%", DIVIDENDS))).toBe(TEXT);
  });

  test.each([
    TEXT,
    ` "${TEXT.toLowerCase()}" `,
    TEXT.replaceAll(", ", ",\n").replaceAll("=", " = "),
    "Market(nig(0.2, 0.3, -0.15), 45659, 100, [91d: 4%, 2y: 5%], 1%, [91d:2,1.5:2])",
    "MARKET(Model=NIG(0,2; 0,3; -0,15); As of=2 Jan 2025; S=100; r={91d:0,04; 2:0,05}; q=0,01; cash=[91d:2; 1,5:2];)",
  ])("reads %j as the same market", async (typed) => expect(await first(LEVY.MOVE(typed))).toBe(TEXT));

  test.each([
    [NIG, "result of SURFACE"],
    [TEXT.replace("spot=100, ", ""), "has no spot"],
    [TEXT.replace("spot", "spto"), 'spto="100": does not belong'],
    [TEXT.replace("spot=100", "spot=3,900"), "without thousands marks"],
    [TEXT.replace("dividend=0.01", "dividend=2"), "dividend=2: is beyond"],
    [TEXT.replace("2027-01-02", "91d"), "given twice"],
    [TEXT.slice(0, -30), 'must end with ")"'],
  ])("refuses %j", async (typed, words) => expect(await messageOf(LEVY.MOVE(typed))).toContain(words));

  test("keeps a warning with quotes and brackets whole, and PARAMS shows it below the model", async () => {
    const warned = TEXT.replace("MARKET(", 'MARKET(warning="Use ""a; b"", (c.", volRMSE=0.004, ');
    const rows = await LEVY.PARAMS(LEVY.MOVE(warned, 90));
    expect(Object.fromEntries(rows)).toMatchObject({
      model: NIG,
      spot: 90,
      volRMSE: 0.004,
      warning: 'Use "a; b", (c.',
    });
    expect(await LEVY.CALL(rows, 100, 100, 1, 0)).toEqual(await LEVY.CALL(NIG, 100, 100, 1, 0));
  });

  test("that would not fit a cell is refused, with what to reduce", async () => {
    const curve = Array.from({ length: 500 }, (_, i) => [(i + 1) / Math.PI / 7, 0.05 / Math.sqrt(i + 2)]);
    expect(await messageOf(LEVY.MARKET(NIG, TODAY, 100, curve, curve))).toMatch(/a cell holds 32767.*fewer points/);
  });

  test.each([
    [[[0.5, 4]], "rate=4: is beyond"],
    [[["2024-06-01", 0.04]], "must lie from the market's date"],
    [[[0.04], [0.05]], "two columns"],
    [null, 'rate="": give a number'],
  ])("MARKET refuses the rate %j", async (rate, words) =>
    expect(await messageOf(LEVY.MARKET(NIG, TODAY, 100, rate))).toContain(words),
  );
});

describe("OPTION", () => {
  test.each(["digital put", "american put", "bermudan call(steps=4)"])(
    "gives a %s the numbers of PRICE and GREEK, in desk units",
    async (type) => {
      const terms = [NIG, type, 100, 105, 0.5, 0.05, 0.02];
      expect(await option(flat(), type, 105, "6m")).toBe(await first(LEVY.PRICE(...terms)));
      for (const [name, unit] of Object.entries({
        delta: 1,
        gamma: 1,
        vega: 0.01,
        rho: 0.01,
        theta: 1 / 365,
        volga: 1e-4,
      }))
        expectNear(
          await option(flat(), type, 105, "6m", name),
          unit * (await first(LEVY.GREEK(name, ...terms))),
          1e-14,
        );
    },
  );

  test("over deltas and tenors is a surface whose strikes have those deltas on its own smile", async () => {
    const [deltas, tenors] = [[["1d"], ["25 delta"], ["50Δ"], ["99d"]], [["1w", "3m", "5y"]]];
    const [vols, strikes] = await Promise.all(
      ["vol", "strike"].map((what) => LEVY.OPTION(flat(), "put", deltas, tenors, what)),
    );
    [0.01, 0.25, 0.5, 0.99].forEach((delta, i) =>
      [7 / 365, 0.25, 5].forEach((years, j) => {
        const totalVol = vols[i][j] * Math.sqrt(years);
        const d1 = (Math.log(100 / strikes[i][j]) + 0.03 * years) / totalVol + totalVol / 2;
        expectNear(normalCdf(-d1), delta, 1e-10);
      }),
    );
  });

  test("prices a forward and a straddle", async () => {
    const black = (type) => Math.exp(-0.05) * blackPrice(type, 100 * Math.exp(0.03), 95, 0.2);
    expectNear(await option(flat("BS(0.2)"), "straddle", "95%", 1), black("call") + black("put"), 1e-11);
    expectNear(await option(flat(), "forward", 95, 1), black("call") - black("put"), 1e-11);
    expectNear(await option(flat(), "forward", null, 1), 0, 1e-12);
    expectNear(await option(flat(), "forward", 95, 1, "delta"), Math.exp(-0.02), 1e-14);
    expect(await messageOf(LEVY.OPTION(flat(), "straddle", "25d", 1))).toContain('"25d call"');
    expect(await option(flat(), "call", null, 1)).toBe("");
  });

  test.each([
    ["MERTON(0.2, 2, -0.1, 0.05)", 0.04 + 2 * 0.0125],
    ["HESTON(0.09, 2, 0.04, 0.9, -0.8)", 0.04 + (0.05 * (1 - Math.exp(-1))) / 1],
    ["BATES(0.04, 2, 0.04, 0.9, -0.8, 2, -0.1, 0.05)", 0.04 + 2 * 0.0125],
    ["BNS(0.03, 2, 0.6, 20, -2)", 0.03 + 2 * 0.6 * 2 * 0.01],
  ])("strikes a variance swap under %s at its expected variance", async (model, variance) => {
    expectNear(await option(flat(model), "variance swap", "ATM", "6m", "vol"), Math.sqrt(variance), 1e-9);
    expectNear(await option(flat(model), "variance swap", "20%", "6m"), Math.exp(-0.025) * (variance - 0.04), 1e-9);
  });

  test("implies an American's volatility as IMPVOL does", async () => {
    const price = await option(flat(), "american put", 105, 1);
    const vol = await first(LEVY.IMPVOL(price, "american put", 100, 105, 1, 0.05, 0.02));
    expectNear(await option(flat(), "american put", 105, 1, "vol"), vol, 1e-9);
    expectNear(await option(flat(`BS(${vol})`), "american put", 105, 1), price, 1e-6);
  });

  test("takes a yield beyond 100% that a chain implies over a few days", async () => {
    const market = "MARKET(BS(0.9), 2025-01-02, 15, 0, [7d:-6 1y:-0.3])";
    expectNear(
      await option(market, "call", 17, "7d"),
      blackPrice("call", 15 * Math.exp(42 / 365), 17, 0.9 * Math.sqrt(7 / 365)),
      1e-11,
    );
  });
});

describe("MOVE", () => {
  test("scales the log price in text that reads back, and twice as once", async () => {
    const twice = await first(LEVY.MOVE(LEVY.MOVE(flat(), null, 1), null, -0.375));
    expect(twice).toContain("volScale=1.25)");
    const expected = await option(flat("NIG(0.25, 0.3, -0.1875)"), "put", 90, 1);
    expectNear(await option(twice, "put", 90, 1), expected, 1e-11);
    expectNear(await first(LEVY.PUT(LEVY.PARAMS(twice), 100, 90, 1, 0.05, 0.02)), expected, 1e-11);
  });

  test("to a later date keeps each date's rate and dividend, and drops those that have passed", async () => {
    expect(await first(LEVY.MOVE(TEXT, null, null, "2025-03-16"))).toBe(
      TEXT.replace("2025-01-02", "2025-03-16").replace("1.5:2", "1.3:2"),
    );
    expect(await first(LEVY.MOVE(TEXT, null, null, "2026-12-01"))).toContain("rate=0.05, dividend=0.01, model");
  });

  test.each(["put", "american put"])("by a day changes a %s by its theta, under an additive model", async (type) => {
    const market = await flat("ATSPOWER(0.5, 0.2, 1, 1, 1, -0.5)");
    const change =
      (await option(LEVY.MOVE(market, null, null, TODAY + 1), type, 100, TODAY + 200)) -
      (await option(market, type, 100, TODAY + 200));
    expectNear(await option(market, type, 100, TODAY + 200, "theta"), change, 0.005 * Math.abs(change));
  });

  test.each([
    [[0.95], "not a share"],
    [[null, 25], "volatility=25"],
    [[null, null, TODAY - 1], "from the market's own"],
  ])("refuses %j", async (moves, words) => expect(await messageOf(LEVY.MOVE(flat(), ...moves))).toContain(words));
});

describe("SURFACE", () => {
  const chain = [["date", "expiry", "strike", "call", "put"]];
  for (const [days, rate, forward] of [
    [91, 0.03, 101],
    [365, 0.04, 102],
  ])
    for (let strike = 85; strike <= 115; strike += 5) {
      const price = (type) =>
        Math.exp((-rate * days) / 365) * blackPrice(type, forward, strike, 0.3 * Math.sqrt(days / 365));
      chain.push([TODAY, TODAY + days, strike, price("call"), price("put")]);
    }

  test.each([100, null])("has the curves of CURVE, with the spot %j", async (spot) => {
    const market = await first(LEVY.SURFACE("BS", chain, null, spot && `spot=${spot}`));
    const years = [[0.1, 91 / 365, 0.6, 3]];
    for (const what of ["forward", "discount"]) {
      const [expected] = await LEVY.CURVE(LEVY.FORWARDS(chain), years, what, spot);
      (await LEVY.OPTION(market, "call", 100, years, what))[0].forEach((got, i) => expectNear(got, expected[i], 1e-11));
    }
    expectNear(await option(market, "call", 110, TODAY + 365), chain[13][3], 1e-6);
    expect(Object.fromEntries(await LEVY.PARAMS(market)).warning.includes("no spot")).toBe(!spot);
  });
});
