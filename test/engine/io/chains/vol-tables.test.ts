import { objectiveOf } from "../../../../src/engine/calibration/targets";
import { blackPrice } from "../../../../src/engine/curves/black";
import { marketOf, recognise, serial } from "./sample-chain";
import {
  DAY,
  eachVol,
  forwardAt,
  MARKET,
  pastesOf,
  SHARES,
  STRIKES,
  SURFACE,
  surfaceOf,
  TIMES,
  transposed,
  VOLS,
} from "./sample-vols";

const percents = SHARES.map((share) => `${Math.round(100 * share)}%`);
const fraction = (vol) => +(vol / 100).toFixed(6);
const round = (value) => +value.toFixed(6);
const byTime = (top, left, cell = (vol) => vol) => [
  top,
  ...TIMES.map((time, i) => [...left(time), ...VOLS[i].map(cell)]),
];
const sides = (vol) => [round(vol - 0.25), round(vol + 0.25)];
const tenorMatrix = byTime(["Tenor", ...STRIKES], ({ tenor }) => [tenor]);

// A title, the rows, the valuationDate argument and the options.
const LAYOUTS = [
  [
    "a list under a dated title",
    [[`Surface of XYZ ${DAY}`], ["Term", "Strike", "IV"], ...eachVol(({ tenor }, strike, vol) => [tenor, strike, vol])],
    null,
    MARKET,
  ],
  [
    "a list with captions beside it",
    [["Expiry", "Strike", "IV"], ...eachVol(({ date }, strike, vol) => [date, strike, vol])].map((row, i) => [
      ...row,
      "",
      ...([
        ["Spot", 2000],
        ["Rate", "4%"],
        ["Dividend", "1%"],
      ][i] ?? []),
    ]),
    DAY,
  ],
  ["a matrix with its averages", [...tenorMatrix, ["Average", ...VOLS[1]]], DAY, MARKET],
  [
    "a list by date",
    [["Expiry", "Strike", "Implied Vol"], ...eachVol(({ date }, strike, vol) => [date, strike, vol])],
    DAY,
    MARKET,
  ],
  [
    "a list by years, as fractions",
    [["T", "K", "sigma"], ...eachVol(({ years }, strike, vol) => [years, strike, fraction(vol)])],
    DAY,
    MARKET,
  ],
  [
    "a list by tenor and moneyness",
    [["Tenor", "Moneyness", "IV (%)"], ...eachVol(({ tenor }, _, vol, j) => [tenor, percents[j], `${vol}%`])],
    DAY,
    MARKET,
  ],
  [
    "a list by months",
    [["Maturity (months)", "Strike", "Vol"], ...eachVol(({ months }, strike, vol) => [months, strike, vol])],
    DAY,
    MARKET,
  ],
  [
    "a list with bids and asks",
    [["expiry", "strike", "bid_iv", "ask_iv"], ...eachVol(({ date }, strike, vol) => [date, strike, ...sides(vol)])],
    DAY,
    MARKET,
  ],
  [
    "a list under a banner",
    [
      ["", "", "Implied vol", ""],
      ["Expiry", "Strike", "Bid", "Ask"],
      ...eachVol(({ date }, strike, vol) => [date, strike, ...sides(vol)]),
    ],
    DAY,
    MARKET,
  ],
  [
    "a list of calls beside puts",
    [["Expiry", "Call IV", "Strike", "Put IV"], ...eachVol(({ date }, strike, vol) => [date, vol, strike, vol])],
    DAY,
    MARKET,
  ],
  [
    "a list that states its market",
    [
      ["date", "days", "strike", "impl_volatility", "close", "spot", "r", "q"],
      ...eachVol(({ days }, strike, vol) => [DAY, days, strike, fraction(vol), 2000, 2000, 0.04, 0.01]),
    ],
  ],
  [
    "a list under captions",
    [
      ["Valuation date", DAY],
      ["S0 = 2000, r = 4%, q = 1%"],
      ["Days", "Strike", "Volatility"],
      ...eachVol(({ days }, strike, vol) => [days, strike, vol]),
    ],
  ],
  [
    "a list in Chinese",
    [["到期日", "行权价", "隐含波动率"], ...eachVol(({ date }, strike, vol) => [date, strike, vol])],
    DAY,
    MARKET,
  ],
  [
    "a list with headers of its own",
    [["a", "b", "c"], ...eachVol(({ date }, strike, vol) => [date, strike, vol])],
    DAY,
    `${MARKET}, expiryColumn=a, strikeColumn=b, volColumn=c`,
  ],
  ["tenors by strikes", tenorMatrix, DAY, MARKET],
  ["strikes by tenors", transposed(tenorMatrix), DAY, MARKET],
  [
    "dates by shares",
    byTime(
      ["", ...percents],
      ({ date }) => [date],
      (vol) => `${vol}%`,
    ),
    DAY,
    MARKET,
  ],
  ["shares by dates", transposed(byTime(["", ...percents], ({ date }) => [date], fraction)), DAY, MARKET],
  ["days by bare percents", byTime(["Days", 90, 95, 100, 105, 110], ({ days }) => [days]), DAY, MARKET],
  ["years by shares, with no words", byTime(["", ...SHARES], ({ years }) => [years]), DAY, MARKET],
  [
    "a corner that names both sides",
    transposed(byTime(["K \\ T (months)", ...STRIKES], ({ months }) => [months])),
    DAY,
    MARKET,
  ],
  [
    "distances from the money",
    byTime(["Expiry", "-10%", "-5%", "0%", "5%", "10%"], ({ tenor }) => [tenor]),
    DAY,
    MARKET,
  ],
  ["ATM among shares", byTime(["Expiry", "90%", "95%", "ATM", "105%", "110%"], ({ tenor }) => [tenor]), DAY, MARKET],
  [
    "a textbook's table",
    [
      ["Table 4: Volatility surface"],
      ["", "K/S0"],
      ...byTime(["", ...SHARES], ({ months }) => [months === 12 ? "1 year" : `${months} month`]),
    ],
    DAY,
    MARKET,
  ],
  ["labels with words", transposed(byTime(["Strike", ...STRIKES], ({ tenor }) => [`IV_${tenor}`])), DAY, MARKET],
  [
    "columns for the market",
    byTime(["Act Date", "Spot", "Expiry", "Exp Date", "Risk Free", "Impl (Yld)", "ImplFwd", ...percents], (time) => [
      ...(time.months === 1 ? [DAY, 2000] : ["", ""]),
      time.tenor,
      time.date,
      4,
      1,
      round(forwardAt(time)),
    ]),
  ],
  [
    "strikes under their shares",
    [
      ["Exp Date", "ImpFwd", ...percents],
      ["", "", ...STRIKES],
      ...byTime([], (time) => [time.date, round(forwardAt(time))]).slice(1),
    ],
    DAY,
    "rate=0.04",
  ],
  [
    "a row of rates under the days",
    [
      ["Spot", 2000],
      ["Dividend yield", 0.01],
      ...transposed(byTime(["Days", "Rate", ...STRIKES], ({ days }) => [days, 0.04], fraction)),
    ],
    DAY,
  ],
  [
    "a row of rates over the days",
    [["Spot", 2000], ...transposed(byTime(["Zero rate", "Strike", ...STRIKES], ({ days }) => [0.04, days], fraction))],
    DAY,
    "dividend=0.01",
  ],
  [
    "rows of forwards and discounts at the foot",
    transposed([
      ["Strike", ...STRIKES, "Forward", "Discount factor"],
      ...TIMES.map((time, i) => [time.date, ...VOLS[i], round(forwardAt(time)), Math.exp((-0.04 * time.days) / 365)]),
    ]),
    DAY,
  ],
  [
    "captions to the right",
    tenorMatrix.map((row, i) => [
      ...row,
      "",
      ...[
        ["As of", DAY],
        ["Spot", 2000],
        ["Rate", "4%"],
        ["Div yield", "1%"],
      ][i],
    ]),
  ],
  [
    "captions to the left",
    tenorMatrix.map((row, i) => [
      ...[
        ["As of", DAY],
        ["Spot", 2000],
        ["Rate", "4%"],
        ["Div yield", "1%"],
      ][i],
      "",
      ...row,
    ]),
  ],
  ["captions over their values", [["Date", "Spot", "Rate", "Yield"], [DAY, 2000, "4%", "1%"], [], ...tenorMatrix]],
  [
    "a bid and an ask under each strike",
    [
      ["", ...STRIKES.flatMap((strike) => [strike, ""])],
      ["Tenor", ...STRIKES.flatMap(() => ["Bid", "Ask"])],
      ...TIMES.map(({ tenor }, i) => [tenor, ...VOLS[i].flatMap(sides)]),
    ],
    DAY,
    MARKET,
  ],
  [
    "a bid and an ask under each expiry",
    [
      ["", ...TIMES.flatMap(({ date }) => [date, ""])],
      ["Strike", ...TIMES.flatMap(() => ["Bid", "Ask"])],
      ...STRIKES.map((strike, j) => [strike, ...VOLS.flatMap((row) => sides(row[j]))]),
    ],
    DAY,
    MARKET,
  ],
  [
    "a bid and an ask in each cell",
    byTime(
      ["Tenor", ...STRIKES],
      ({ tenor }) => [tenor],
      (vol) => sides(vol).join("/"),
    ),
    DAY,
    MARKET,
  ],
  [
    "bids above asks",
    [0, 1].flatMap((side) => [
      [side ? "Ask vols" : "Bid vols"],
      ...byTime(
        ["Tenor", ...STRIKES],
        ({ tenor }) => [tenor],
        (vol) => sides(vol)[side],
      ),
      [],
    ]),
    DAY,
    MARKET,
  ],
  [
    "two days, of which one is chosen",
    [
      ["Date", "Tenor", ...STRIKES],
      ...["2024-03-14", DAY].flatMap((day) =>
        byTime(
          [],
          ({ tenor }) => [day, tenor],
          (vol) => (day === DAY ? vol : 30),
        ).slice(1),
      ),
    ],
    DAY,
    MARKET,
  ],
];

describe("a table of volatilities", () => {
  test.each(LAYOUTS.map(([title, ...rest]) => [title, rest]))(
    "is read from %s, however it is pasted",
    (_, [rows, date, options]) => {
      for (const chain of pastesOf(rows)) {
        const surface = surfaceOf(chain, date, options);
        expect(surface.map((point) => point.slice(0, 2))).toEqual(SURFACE.map((point) => point.slice(0, 2)));
        // The mid of two prices is not quite the price at the mid of their volatilities.
        surface.forEach(([, , vol], i) => expect(vol).toBeCloseTo(SURFACE[i][2], 1));
        const { forwards, warnings } = marketOf(chain, date, options);
        expect(forwards.map(({ forward }) => forward)).toEqual(TIMES.map((time) => expect.closeTo(forwardAt(time), 4)));
        expect(forwards.map(({ rate }) => rate)).toEqual(TIMES.map(() => expect.closeTo(0.04, 9)));
        expect(warnings).toEqual([]);
      }
    },
  );

  test("gives Black's prices for its bids and asks", () => {
    const { contracts } = marketOf(
      [["days", "strike", "bid vol", "ask vol"], ...eachVol(({ days }, strike, vol) => [days, strike, ...sides(vol)])],
      DAY,
      MARKET,
    );
    const price = (vol) => Math.exp(-0.04) * blackPrice("call", forwardAt(TIMES[2]), 2200, vol);
    expect(contracts.at(-1)).toMatchObject({
      type: "call",
      bid: expect.closeTo(price(0.2115), 9),
      ask: expect.closeTo(price(0.2165), 9),
    });
  });

  test("is fitted in volatility, and loses no quote for a low price", () => {
    const chain = marketOf(
      byTime(["", ...SHARES], ({ tenor }) => [tenor]),
      DAY,
      "spot=0.007, rate=0, dividend=0, minDelta=0",
    );
    expect(chain.contracts.map(({ status }) => status)).toEqual(Array(15).fill("used"));
    expect(objectiveOf({ fitsSpreads: false }, chain)).toBe("vol");
  });

  test("takes shares of the forward where its header or an option says so", () => {
    const strikesOf = (corner, options = "") =>
      surfaceOf(
        byTime([corner, ...percents], ({ tenor }) => [tenor]),
        DAY,
        `${MARKET} ${options}`,
      ).at(-1)[1];
    expect(strikesOf("K/F")).toBeCloseTo(1.1 * forwardAt(TIMES[2]), 2);
    expect(strikesOf("", "strikes=forward")).toBeCloseTo(1.1 * forwardAt(TIMES[2]), 2);
  });

  test("takes log moneyness", () => {
    const rows = [["years", "log moneyness", "iv"], ...[-0.1, 0, 0.1].map((k) => [1, k, 0.2])];
    expect(surfaceOf(rows, DAY, MARKET).map(([, strike]) => strike)).toEqual(
      [-0.1, 0, 0.1].map((k) => expect.closeTo(forwardAt(TIMES[2]) * Math.exp(k), 2)),
    );
  });

  test("tells an index's strikes from dates", () => {
    const rows = [["", 38000, 40000, 42000], ...TIMES.map(({ date }, i) => [serial(date), ...VOLS[i].slice(1, 4)])];
    for (const chain of [rows, transposed(rows)])
      expect(surfaceOf(chain, DAY, "spot=40000, rate=0")[0]).toEqual([30, 38000, 24.5]);
  });

  test("gives way to prices beside it, unless volColumn names it", () => {
    const price = (time, strike) =>
      Math.exp((-0.04 * time.days) / 365) *
      blackPrice("call", forwardAt(time), strike, 0.3 * Math.sqrt(time.days / 365));
    const rows = [
      ["expiry", "type", "strike", "price", "iv"],
      ...eachVol((time, strike, vol) => [time.date, "C", strike, price(time, strike), vol]),
    ];
    expect(new Set(surfaceOf(rows, DAY, MARKET).map(([, , vol]) => vol))).toEqual(new Set([30]));
    expect(surfaceOf(rows, DAY, `${MARKET}, volColumn=iv`)).toEqual(SURFACE);
    expect(recognise(rows, DAY, `${MARKET}, volColumn=iv`).columns.map(({ role }) => role)).toEqual([
      "expiry",
      "type",
      "strike",
      undefined,
      "vol",
    ]);
  });

  test("keeps the early-exercise premium out, since it holds none", () => {
    expect(surfaceOf(tenorMatrix, DAY, `${MARKET}, exercise=american`)).toEqual(SURFACE);
  });

  test("reports a row whose label cannot be read", () => {
    const rows = [...tenorMatrix.slice(0, 2), ["soon", ...VOLS[0]], ...tenorMatrix.slice(2)];
    expect(surfaceOf(rows, DAY, MARKET)).toEqual(SURFACE);
    expect(marketOf(rows, DAY, MARKET).warnings.join()).toMatch(
      /could not be read are left out: 5, the first in row 3/,
    );
  });

  test.each([
    [
      "the unit of its volatilities",
      byTime(
        ["", ...STRIKES],
        ({ tenor }) => [tenor],
        (vol) => vol / 10,
      ),
      MARKET,
      /as fractions, so 2.25 is 225%.*volUnit=percent/,
    ],
    [
      "the unit of its rate",
      byTime(["", "Rate", ...STRIKES], ({ tenor }) => [tenor, 0.15]),
      "spot=2000, dividend=0",
      /0.15 is read as 15%/,
    ],
    ["its rate", byTime(["", "Fwd", ...STRIKES], (time) => [time.tenor, forwardAt(time)]), "", /No rate is given/],
    ["its yield", tenorMatrix, "spot=2000, rate=0", /assume no dividend/],
    [
      "a second table",
      [
        ...tenorMatrix,
        [],
        ["Strikes"],
        ...byTime(
          ["Tenor", ...percents],
          ({ tenor }) => [tenor],
          () => 2000,
        ),
      ],
      MARKET,
      /from row 7 is left out/,
    ],
  ])("warns of %s", (_, rows, options, warning) => {
    expect(marketOf(rows, DAY, options).warnings.join()).toMatch(warning);
  });
});
