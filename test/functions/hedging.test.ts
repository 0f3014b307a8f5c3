import { spellDate, weekdayOf } from "../../src/engine/core/calendar";
import { CATALOGUE } from "../../src/engine/models/catalogue";
import { modelGreek, modelSensitivity } from "../../src/functions/formulas/greeks";
import { hedge, vegas } from "../../src/functions/formulas/hedging";
import { priceOfType } from "../../src/functions/formulas/prices";
import { exotic } from "../../src/functions/formulas/simulation";
import { cell, cellError, cells } from "../support/functions";
import { BUCKETS, CHAIN, FLAT, hedgeOf, modelOf, sumOf, termsOf, vegasOf } from "../support/hedging";
import { MARKET, TODAY } from "../support/model-chain";
import { blackValue, EXPIRY_DAYS, forwardAt, skewedVol, volChain } from "../support/vol-chain";

/** NIG does not fit the test's chain, and the warning says so. */
const MISS = /^The fit misses the market.*?more closely\./;
const { rate, dividend } = MARKET;
const EXPIRIES = EXPIRY_DAYS.map((days) => `vega ${spellDate(TODAY + days)}`);
const BOOK = [
  [-100, "put", 3700, TODAY + 274],
  [-60, "call", 4300, TODAY + 548],
  [40, "call", 4100, TODAY + 182],
  [-30, "put", 4000, TODAY + 91],
  [5000, "digital put", 3800, TODAY + 365],
];
const HEDGES = [182, 365, 730].map((days) => ["call", 4050, TODAY + days]);

async function totalOf(book, figureOf) {
  const figures = await Promise.all(book.map(figureOf));
  return figures.reduce((sum, figure, i) => sum + book[i][0] * figure, 0);
}

describe("VEGAS", () => {
  test("lists the totals, the buckets, the expiries and the parameters", async () => {
    const table = await cells(vegas, BOOK, await modelOf("ATS"), CHAIN, TODAY);
    const parameters = ["sigma", "k", "eta"].map((name) => `sensitivity ${name}`);
    const labels = ["value", "delta", "vega", "rotation", ...BUCKETS, ...EXPIRIES, ...parameters, "model", "warning"];
    expect(table.map(([label]) => label)).toEqual(labels);
    expect(table.at(-1)[1]).toBe("");
  });

  test("refuses a written expiry against date cells of the 1904 system, and takes it in the usual one", async () => {
    // The chain's dates move so that one expiry is a Friday.
    const listed = TODAY + EXPIRY_DAYS[1];
    const toFriday = 5 - weekdayOf(listed);
    const book = [[1, "put", 4000, spellDate(listed + toFriday)]];
    const vegasWithDatesMovedBy = (days) => {
      const chain = FLAT.map(([expiry, ...rest], row) => [row === 0 ? expiry : expiry + days, ...rest]);
      return cells(vegas, book, "BS(0.2)", chain, TODAY + days);
    };
    expect(await vegasWithDatesMovedBy(toFriday - 1462)).toEqual([[cellError("#VALUE!", "1904")]]);
    expect((await vegasWithDatesMovedBy(toFriday))[0][0]).toBe("value");
  });

  test.each(["NIG", "HESTON", "ATS"])("under %s agrees with PRICE, GREEK and SENSITIVITY", async (name) => {
    const found = await vegasOf(BOOK, await modelOf(name));
    const agrees = async (label, formula, ...first) =>
      expect(
        found[label] / (await totalOf(BOOK, (row) => cell(formula, ...first, found.model, ...termsOf(row)))),
      ).toBeCloseTo(1, 4);
    await agrees("value", priceOfType);
    await agrees("delta", modelGreek, "delta");
    for (const label of Object.keys(found).filter((one) => one.startsWith("sensitivity")))
      await agrees(label, modelSensitivity, label.split(" ")[1]);
  });

  test.each(CATALOGUE.map(({ name }) => name))("under %s the buckets sum to the parallel vega", async (name) => {
    const found = await vegasOf(BOOK, await modelOf(name));
    expect(sumOf(found, BUCKETS) / found.vega).toBeCloseTo(1, 2);
    expect(sumOf(found, BUCKETS) / sumOf(found, EXPIRIES)).toBeCloseTo(1, 10);
  });

  test("under ATS an option has its Black vega, at its own expiry, split between the buckets around it", async () => {
    const [years, strike] = [274 / 365, 3800];
    const black =
      (blackValue("put", strike, years, skewedVol(years, strike) + 1e-6) -
        blackValue("put", strike, years, skewedVol(years, strike))) /
      1e-6;
    const found = await vegasOf([[1, "put", strike, TODAY + 274]], await modelOf("ATS"), CHAIN, "buckets=6m, 18m");
    expect(found.vega / black).toBeCloseTo(1, 2);
    expect(found[EXPIRIES[2]] / black).toBeCloseTo(1, 1);
    expect(found["vega 18m"] / black).toBeCloseTo(years - 0.5, 1);
  });

  test("a rotation lifts the calls above the forward and lowers the puts below it", async () => {
    const model = await modelOf("ATS");
    const [call, put] = await Promise.all(
      [
        ["call", 4600],
        ["put", 3600],
      ].map((one) => vegasOf([[1, ...one, "1y"]], model)),
    );
    expect(call.rotation / call.vega).toBeGreaterThan(0.7);
    expect(put.rotation / put.vega).toBeLessThan(-0.7);
  });

  test("a forward has the delta D·F/S and no vega", async () => {
    const found = await vegasOf([[10, "forward", 4000, 2]], "BS(0.2)", FLAT);
    expect(found.value).toBeCloseTo(10 * Math.exp(-2 * rate) * (forwardAt(2) - 4000), 5);
    expect(found.delta).toBeCloseTo(10 * Math.exp(-2 * dividend), 8);
    expect(found.vega).toBe(0);
  });

  test("a barrier already touched is a vanilla or nothing, and an option that expires today is its payoff", async () => {
    const of = (type, expiry = 1) => vegasOf([[1, type, 3900, expiry]], "BS(0.2)", FLAT);
    expect(await of("up-and-in call(barrier=4000)")).toEqual(await of("call"));
    expect(await of("up-and-out call(barrier=3950)")).toMatchObject({ value: 0, delta: 0, vega: 0 });
    for (const type of ["call", "asian call"])
      expect(await of(type, TODAY)).toMatchObject({
        value: expect.closeTo(100, 8),
        delta: expect.closeTo(1, 8),
        vega: 0,
      });
  });

  test("a model that does not fit is refitted with a warning, but for what fix holds", async () => {
    const found = await vegasOf(BOOK, "HESTON(0.05, 3, 0.05, 0.5, -0.5)", CHAIN, "fix=κ, rho");
    expect(found.model).toMatch(/v0=0\.03.*kappa=3,.*rho=-0\.5\)/);
    expect(found.warning).toContain("recalibrated first");
  });

  test("a model's name alone is calibrated first, and an option beyond the quotes gets a warning", async () => {
    const found = await vegasOf([[1, "call", 4000, "5y"]], "BS", FLAT);
    expect(found.value / blackValue("call", 4000, 5, 0.2)).toBeCloseTo(1, 6);
    expect(found.warning).toContain("after the last quotes");
  });

  test("a fit whose only free parameter rests on a bound gives no vegas", async () => {
    // Only lambda may move, and on a chain that the diffusion alone explains it rests on its lowest value.
    const vegasAt = (sigma) =>
      cell(vegas, BOOK, `MERTON(${sigma}, 0.1, -0.1, 0.1)`, FLAT, TODAY, "fix=sigma, muJ, sigmaJ");
    expect(await vegasAt(0.2)).toEqual(cellError("#N/A", "rests on a bound"));
    expect(await vegasAt(0.19)).toBe("value");
  });

  test("a minimal-entropy model is refused, since a fit knows nothing of its tilt", async () => {
    const result = await cell(vegas, BOOK, "VG(sigma=0.2, nu=0.2, theta=-0.1, entropy=-1)", CHAIN, TODAY);
    expect(result).toEqual(cellError("#VALUE!", "entropy=-1"));
  });

  test.each([
    ["fix=kappa", "BS has sigma"],
    ["fix=sigma", "nothing to recalibrate"],
    ["buckets=6m, soon", "give different times"],
    ["buckets=1y, 12m", "give different times"],
    ["paths=50", "from 1000"],
    ["bucket=1y", "unknown option"],
  ])("refuses %s", async (options, words) => {
    const result = await cell(vegas, [[1, "asian call", 4000, 1]], "BS(0.2)", FLAT, TODAY, options);
    expect(result).toEqual(cellError("#VALUE!", words));
  });
});

describe("HEDGE", () => {
  const valueOf = (book, model) =>
    totalOf(book, (row) => {
      if (row[1] === "forward") return 0;
      if (!/asian|barrier/.test(row[1])) return cell(priceOfType, model, ...termsOf(row));
      return cell(exotic, model, ...termsOf(row), "paths=20000");
    });

  test.each([
    ["NIG", BOOK],
    ["HESTON", BOOK],
    ["ATS", BOOK],
    ["ATS", [...BOOK, [-80, "asian put(steps=6)", 4000, TODAY + 548]]],
  ])(
    "under %s, a hedged book moves under a twentieth as much when the level and slope of volatility shift",
    async (name, book) => {
      const model = await modelOf(name);
      const { trades, warning } = await hedgeOf(book, HEDGES, model);
      expect(warning).not.toContain("cannot span");
      for (const [level, slope] of [
        [0.002, 0],
        [0.002, 0.002],
        [-0.001, -0.002],
        [0, 0.002],
      ]) {
        const shifted = await modelOf(
          name,
          volChain((years, strike) => skewedVol(years, strike) + level + slope * years),
        );
        const moveOf = async (positions) => (await valueOf(positions, shifted)) - (await valueOf(positions, model));
        const unhedged = await moveOf(book);
        expect(Math.abs(unhedged + (await moveOf(trades)))).toBeLessThan(0.05 * Math.abs(unhedged));
      }
    },
  );

  test("what is left is what VEGAS gives for the book and the trades together", async () => {
    const model = await modelOf("ATS");
    const { trades, before, after } = await hedgeOf(BOOK, HEDGES, model);
    expect(trades.at(-1).slice(1)).toEqual(["forward", expect.closeTo(forwardAt(548 / 365), 4), TODAY + 548]);
    const together = await vegasOf([...BOOK, ...trades], model);
    for (const label of ["value", "delta", "vega", "rotation", ...EXPIRIES])
      expect(after[label]).toBeCloseTo(together[label], 4);
    for (const label of ["delta", ...BUCKETS.slice(0, 3)])
      expect(Math.abs(after[label] / before[label])).toBeLessThan(1e-6);
  });

  test("a book hedged with its own options is sold back, and a forward that is listed is the one used", async () => {
    const book = BOOK.slice(0, 2);
    const hedges = [["forward", "", "3m"], ...book.map((row) => row.slice(1))];
    const { trades } = await hedgeOf(book, hedges, await modelOf("HESTON"));
    expect(trades.map(([quantity]) => quantity)).toEqual([0, 100, 60].map((quantity) => expect.closeTo(quantity, 6)));
  });

  test("a wing option to spare cancels the rotation too", async () => {
    const { before, after } = await hedgeOf(BOOK, [...HEDGES, ["put", 3500, TODAY + 365]], await modelOf("ATS"));
    for (const label of ["rotation", "vega 1y"]) expect(Math.abs(after[label] / before[label])).toBeLessThan(1e-6);
  });

  test("against=parameters cancels the sensitivities", async () => {
    const hedges = [
      ["put", 3500, "6m"],
      ["call", 4000, "1y"],
      ["call", 4700, "1y"],
    ];
    const { before, after, warning } = await hedgeOf(BOOK, hedges, await modelOf("NIG"), "against=parameters");
    expect(warning.replace(MISS, "")).toBe("");
    for (const label of ["sigma", "nu", "theta"].map((name) => `sensitivity ${name}`))
      expect(Math.abs(after[label] / before[label])).toBeLessThan(1e-6);
  });

  test.each([
    ["one option", [HEDGES[0]]],
    ["the same option twice", [HEDGES[0], HEDGES[0]]],
    ["nearly the same option three times", [4000, 4001, 4002].map((strike) => ["call", strike, TODAY + 182])],
    ["expiries a day apart", [182, 183, 184].map((days) => ["call", 4000, TODAY + days])],
    ["worthless options", HEDGES.map(([, , expiry]) => ["call", 40_000, expiry])],
    ["a forward alone", [["forward", "", 1]]],
  ])("%s cannot span the risk, which gives a message and modest quantities", async (_, hedges) => {
    const { trades, warning, after } = await hedgeOf(BOOK, hedges, await modelOf("ATS"));
    expect(warning).toMatch(/cannot span.*vega [12]y/);
    for (const [quantity] of trades) expect(Math.abs(quantity)).toBeLessThan(400);
    expect(after.delta).toBeCloseTo(0, 8);
  });

  test("a book without vega needs only the forward", async () => {
    const synthetic = [
      [1, "call", 4000, 1],
      [-1, "put", 4000, 1],
    ];
    const { trades, warning } = await hedgeOf(synthetic, HEDGES, await modelOf("NIG"));
    expect(trades.map(([quantity]) => quantity)).toEqual([0, 0, 0, -1].map((quantity) => expect.closeTo(quantity, 6)));
    expect(warning.replace(MISS, "")).toBe("");
  });

  test("vega that offsets inside a bucket gets a warning, whose remedy cancels it", async () => {
    const model = await modelOf("ATS");
    const book = [
      [-100, "put", 3900, TODAY + 91],
      [70, "call", 4050, TODAY + 182],
    ];
    const blind = await hedgeOf(book, HEDGES, model);
    expect(Math.abs(blind.after["vega 6m"])).toBeLessThan(1);
    expect(blind.warning).toMatch(new RegExp(`Offsetting vega.*-\\d+ at ${spellDate(TODAY + 91)}.*against=expiries`));

    const hedges = [91, 182].map((days) => ["call", 4000, TODAY + days]);
    const { before, after, warning } = await hedgeOf(book, hedges, model, "against=expiries");
    expect(warning).toBe("");
    for (const label of EXPIRIES.slice(0, 2)) expect(Math.abs(after[label] / before[label])).toBeLessThan(0.02);
  });

  test("lots and symbols give the hedge of the same book in units, and the result says what its quantities are", async () => {
    const symbol = `SPX${spellDate(TODAY + 274)
      .slice(2)
      .replaceAll("-", "")}P03700000`;
    const model = await modelOf("ATS");
    const lots = await hedgeOf(
      [
        ["Symbol", "Side", "Lots", "Multiplier"],
        [symbol, "Sell", 2, 50],
      ],
      HEDGES,
      model,
    );
    expect(lots.trades).toEqual((await hedgeOf([BOOK[0]], HEDGES, model)).trades);
    expect(lots.warning).toContain("in units of the underlying");
    expect((await vegasOf([[-2, symbol]], model)).warning).toContain("no multiplier");
  });

  test("the stock may stand in for the forward", async () => {
    const { trades, before } = await hedgeOf(BOOK, [["stock", "", ""]], await modelOf("ATS"));
    expect(trades).toEqual([[expect.closeTo(-before.delta, 8), "stock", 0, TODAY]]);
  });

  test("an unknown target is refused", async () => {
    const result = await cell(hedge, BOOK, HEDGES, "BS(0.2)", FLAT, TODAY, "against=gamma");
    expect(result).toEqual(cellError("#VALUE!", 'against="gamma"'));
  });
});
