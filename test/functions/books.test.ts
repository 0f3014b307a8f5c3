import { blackPrice } from "../../src/engine/curves/black";
import { first, LEVY } from "../support/formulas";
import { expectNear } from "../support/near";

const TODAY = 45659;
const HEADER = ["quantity", "type", "strike", "expiry"];
const BLACK = "MARKET(BS(0.2), 2025-01-02, 100, 0)";
const RETURNS = "NIG(sigma=0.2, nu=0.01, theta=-0.3)";
const DAYS = 10 / 252;

const call = (spot, strike, years) => blackPrice("call", spot, strike, 0.2 * Math.sqrt(years));
const option = (...values) => first(LEVY.OPTION(...values));
const profit = (row, ...moves) => first(LEVY.SCENARIOS([HEADER, row], BLACK, ...moves));

describe("BOOK", () => {
  const market = "MARKET(NIG(0.2, 0.3, -0.15), 2025-01-02, 100, [3m:0.03 2y:0.05], 0.01, [2025-04-03:1])";
  const book = [
    [...HEADER, "side", "multiplier"],
    [2, "call", "105%", TODAY + 365, "buy", 100],
    [null, null, null, null, null, null],
    [3, "american put", 95, "6m", "sell", 10],
  ];

  test("has OPTION's figures times each quantity, and their sum", async () => {
    const [header, long, short, total] = await LEVY.BOOK(book, market);
    expect(header).toEqual(["value", "delta", "gamma", "vega", "theta", "rho", "price", "position", "note"]);
    for (const [i, what] of ["price", ...header.slice(1, 6)].entries()) {
      expectNear(long[i], 200 * (await option(market, "call", 105, 1, what)), 1e-10);
      expectNear(short[i], -30 * (await option(market, "american put", 95, 0.5, what)), 1e-10);
      expectNear(total[i], long[i] + short[i], 1e-10);
    }
    expect([long[7], short[7], total[7]]).toEqual(["200 call 105, 2026-01-02", "-30 american put 95, 0.5y", "total"]);
  });

  test.each([
    [[1, "cal", 100, 1], "#VALUE!", 'Row 3 of the book: type="cal"'],
    [[1, "call", 0.95, 1], "#VALUE!", "95%"],
    [[1, "asian call", 100, 1], "#N/A", "EXOTIC"],
  ])("gives the bad row %j and the total an error, and the others their values", async (row, code, words) => {
    const heston = "MARKET(HESTON(0.04, 1, 0.04, 1e-9, 0), 2025-01-02, 100, 0)";
    const [, good, bad, total] = await LEVY.BOOK([HEADER, [1, "call", 100, 1], row], heston);
    expectNear(good[0], call(100, 100, 1), 1e-8);
    for (const cells of [bad, total]) {
      expect(cells.slice(0, 6).map((cell) => cell.code)).toEqual(Array(6).fill(code));
      expect(cells[8]).toContain(words);
    }
  });

  test("shows the market's warning beside the total", async () => {
    const rows = await LEVY.BOOK([HEADER, [1, "call", 100, 1]], BLACK.replace(", 0)", ', 0, warning="It misses.")'));
    expect(rows[2][8]).toBe("It misses.");
  });
});

describe("SCENARIOS", () => {
  test("is the change in BOOK under MOVE", async () => {
    const market = "MARKET(VG(0.2, 0.3, -0.15), 2025-01-02, 100, [3m:0.03 2y:0.05], 0.01, [2025-04-03:1 2025-01-09:1])";
    const book = [
      HEADER,
      [2, "digital call", 105, TODAY + 200],
      [-3, "put", 95, TODAY + 100],
      [1, "stock", null, null],
    ];
    const valueOn = async (text) => (await LEVY.BOOK(book, text)).at(-1)[0];
    const grid = await LEVY.SCENARIOS(book, market, [[-0.1, 0.05]], [[-0.2], [0.5]], 30);
    for (const [i, spot] of [90, 105].entries())
      for (const [j, vol] of [-0.2, 0.5].entries())
        expectNear(
          grid[i][j],
          (await valueOn(LEVY.MOVE(market, spot, vol, TODAY + 30))) - (await valueOn(market)),
          1e-10,
        );
  });

  test("pays an option that expires on the way at the scenario's spot", async () => {
    expectNear(await profit([1, "call", 100, 0.1], 0.1, 0, 50), 10 - call(100, 100, 0.1), 1e-10);
    expectNear(await profit([1, "american put", 100, 0.1], -0.1, 0, 50), 10 - call(100, 100, 0.1), 1e-5);
  });

  test("does not undo a knock-in when the spot comes back", async () =>
    expectNear(
      await profit([1, "down-and-in call(barrier=100)", 100, 1], 0.1),
      call(110, 100, 1) - call(100, 100, 1),
      1e-10,
    ));

  test("lets a Bermudan be exercised if one of its dates has passed", async () => {
    const market = BLACK.replace(", 0)", ", 0.1)");
    const row = [1, "bermudan put(steps=2)", 100, 1];
    const today = await option(market, ...row.slice(1));
    const profitAfter = (days) => first(LEVY.SCENARIOS([HEADER, row], market, -0.6, 0, days));
    expectNear(await profitAfter(200), 60 - today, 1e-9);
    expectNear(await profitAfter(73), 100 * Math.exp(-0.03) - 40 - today, 1e-4);
  });

  test("refuses only the scenarios that have no price", async () => {
    const market = "MARKET(KOU(0.2, 1, 0.3, 1.5, 10), 2025-01-02, 100, 0)";
    const [[same, doubled]] = await LEVY.SCENARIOS([HEADER, [1, "call", 100, 1]], market, 0, [[0, 1]]);
    expect([same, doubled.code]).toEqual([0, "#N/A"]);
  });

  test.each([
    [[[[-10], [10]]], "spotMoves=-10"],
    [[0, 25], "volMoves=25"],
    [[0, 0, TODAY], "not a date"],
    [[Array(101).fill([0]), [Array(100).fill(0)]], "limit is 10000"],
  ])("refuses the moves %#", async (moves, words) =>
    expect((await profit([1, "call", 100, 1], ...moves)).message).toContain(words),
  );
});

describe("BOOKVAR", () => {
  const bookVar = async (rows, model = RETURNS, confidence = 0.99) =>
    (await LEVY.BOOKVAR([HEADER, ...rows], BLACK, model, confidence, DAYS))[0];

  test.each([RETURNS, "VG(0.2, 0.5, -0.1)", "CGMY(1, 3, 5, 0.5)"])(
    "of the stock is VAR and CVAR under %s",
    async (model) => {
      const [valueAtRisk, shortfall] = await bookVar([[1, "stock", null, null]], model);
      expectNear(valueAtRisk, await first(LEVY.VAR(model, 0.99, DAYS, 100)), 1e-8);
      expectNear(shortfall, await first(LEVY.CVAR(model, 0.99, DAYS, 100)), 1e-8);
    },
  );

  test.each([
    ["call", 101],
    ["put", 80],
    ["digital call", 120],
  ])("of a short %s at %d that expires today is what its seller pays", async (type, strike) => {
    const [valueAtRisk, shortfall] = await bookVar([[-1, type, strike, TODAY]]);
    expectNear(valueAtRisk, await first(LEVY.VAR(RETURNS, 0.99, DAYS, 100, strike, type)), 1e-8);
    expectNear(shortfall, await first(LEVY.CVAR(RETURNS, 0.99, DAYS, 100, strike, type)), 1e-8);
  });

  test.each([
    ["a short straddle, which loses in both tails", [[-2, 100, 0.25]], 1],
    ["a long straddle, which loses in the middle", [[2, 100, 0.25]], -1],
    [
      "a short butterfly with hours to run",
      [
        [-100, 102, 5e-4],
        [200, 102.5, 5e-4],
        [-100, 103, 5e-4],
      ],
      0,
    ],
  ])("of %s matches a sum over the normal law", async (_, calls, shares) => {
    const valueAt = (spot) =>
      calls.reduce((sum, [size, strike, years]) => sum + size * call(spot, strike, years), shares * spot);
    const [count, deviation] = [60_000, 0.3 * Math.sqrt(DAYS)];
    const outcomes = Array.from({ length: count }, (_, i) => -7 + (14 * (i + 0.5)) / count)
      .map((z) => ({
        chance: ((14 / count) * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI),
        loss: valueAt(100) - valueAt(100 * Math.exp(z * deviation)),
      }))
      .sort((a, b) => b.loss - a.loss);
    let tail = 0;
    const { loss: quantile } = outcomes.find(({ chance }) => (tail += chance) >= 0.025);
    const excess = outcomes.reduce((sum, { chance, loss }) => sum + chance * Math.max(loss - quantile, 0), 0);

    const rows = [...calls.map(([size, ...terms]) => [size, "call", ...terms]), [shares, "stock", null, null]];
    const [valueAtRisk, shortfall] = await bookVar(rows, "BS(sigma=0.3, location=0)", 0.975);
    expectNear(valueAtRisk, quantile, 3e-3 * quantile);
    expectNear(shortfall, quantile + excess / 0.025, 1e-5 * shortfall);
  });
});
