import { requireQuotes } from "../../../../src/engine/quotes/require-quotes";
import {
  essentials,
  EXPECTED,
  EXPIRIES,
  letter,
  marketOf,
  priceOf,
  QUOTES,
  recognise,
  serial,
  TODAY,
} from "./sample-chain";
import { DAY, eachVol, MARKET, STRIKES, SURFACE, surfaceOf, TIMES, VOLS } from "./sample-vols";

/** Does what the one message says, with the user's own values for its question marks. */
function followed(rows, values, date = null, options = "") {
  const { problem } = recognise(rows, date, options);
  const pasted = /the options "([^"]+)"/.exec(problem)?.[1] ?? "";
  const filled = pasted.replace(/(\w+)=\?/g, (_, key) => `${key}=${values[key]}`);
  expect(pasted.match(/\w+(?==\?)/g)?.sort()).toEqual(Object.keys(values).sort());
  return [rows, /Give valuationDate/.test(problem) ? DAY : date, `${options} ${filled}`];
}

const CARRY = { spot: 2000, rate: 0.04, dividend: 0.01 };
const matrix = (top, left) => [top, ...TIMES.map((time, i) => [left(time), ...VOLS[i]])];

describe("one message names all that is missing, and its advice gives the right reading", () => {
  test.each([
    ["the date and the market", matrix(["", ...STRIKES], ({ tenor }) => tenor), CARRY],
    [
      "the unit of time too",
      matrix(["Maturity", ...STRIKES], ({ months }) => months),
      { ...CARRY, timeUnit: "months" },
    ],
    [
      "whether a list holds volatilities",
      [["Expiry", "Type", "Strike", "Mid"], ...eachVol(({ date }, strike, vol) => [date, "C", strike, vol])],
      { ...CARRY, values: "vol" },
    ],
  ])("%s", (_, rows, values) => {
    expect(surfaceOf(...followed(rows, values))).toEqual(SURFACE);
  });

  test("the day of the months, the underlying and the date", () => {
    const month = ({ expiry }) => expiry.slice(0, 7);
    const rows = [
      ["underlying", "expiry", "type", "strike", "bid", "ask"],
      ...["ABC", "XYZ"].flatMap((name) => QUOTES.map((q) => [name, month(q), letter(q), q.strike, q.bid, q.ask])),
    ];
    const { contracts } = marketOf(...followed(rows, { expiryDay: "thirdFriday" }));
    expect(essentials(contracts.filter(({ root }) => root === "ABC"))).toEqual(EXPECTED);
    expect(contracts.at(-1).status).toBe("other underlying");
  });

  test("the expiry, the type, the date and the market", () => {
    const rows = [
      ["strike", "price"],
      ...[4600, 4900, 5100, 5400].map((strike) => [strike, priceOf(EXPIRIES[0], "put", strike)]),
    ];
    const values = { expiry: EXPIRIES[0], type: "put", spot: 5000, rate: 0.05, dividend: 0.015 };
    expect(surfaceOf(...followed(rows, values)).map(([, , vol]) => vol)).toEqual([20, 20, 20, 20]);
  });

  test("which side holds the expiries", () => {
    const rows = [
      ["", 60, 90, 120],
      [70, 30, 29, 28],
      [100, 25, 25, 25],
      [130, 22, 22, 23],
    ];
    const read = followed(rows, { expiriesIn: "columns" }, DAY, "spot=100, rate=0, dividend=0, values=vol");
    expect(surfaceOf(...read)[1]).toEqual([60, 100, 25]);
  });

  test("whether numbers near the spot are strikes or shares of it", () => {
    const rows = matrix(["", 90, 95, 100, 105, 110], ({ tenor }) => tenor);
    expect(surfaceOf(...followed(rows, { strikes: "spot" }, DAY, "spot=104, rate=0, dividend=0"))[0]).toEqual([
      30, 93.6, 27.25,
    ]);
  });
});

describe("volatilities are never fitted as prices", () => {
  const list = (name) => [["expiry", "strike", name], ...eachVol(({ date }, strike, vol) => [date, strike, vol])];

  test("when priceColumn names them", () => {
    const options = `${MARKET}, type=call, priceColumn=iv`;
    expect(() => marketOf(list("iv"), DAY, options)).toThrow(/holds volatilities; add values=vol/);
    expect(surfaceOf(list("iv"), DAY, `${options}, values=vol`)).toEqual(SURFACE);
  });

  test("when only their shape tells", () => {
    expect(() => marketOf(list("x"), DAY, `${MARKET}, type=call, priceColumn=x`)).toThrow(/values=\?/);
  });

  test("when priceColumn names one expiry of a matrix", () => {
    const rows = [["Strike", "1M", "3M", "1Y"], ...STRIKES.map((strike, j) => [strike, ...VOLS.map((row) => row[j])])];
    expect(() => marketOf(rows, DAY, `${MARKET}, type=call, expiry=2024-04-14, priceColumn=2`)).toThrow(/values=\?/);
  });

  test.each(["Call prices", "Local volatility"])("under the title %s", (title) => {
    expect(() => marketOf([[title], ...matrix(["", ...STRIKES], ({ tenor }) => tenor)], DAY, MARKET)).toThrow(
      /values=\?/,
    );
  });

  test("nor a volume as a volatility", () => {
    const rows = [
      ["expiry", "type", "strike", "bid", "ask", "Vol"],
      ...QUOTES.map((q, i) => [q.expiry, q.type, q.strike, "", "", 10 + i]),
    ];
    expect(recognise(rows, TODAY).values).toBe("price");
  });
});

describe("the filters", () => {
  const cheap = [
    ["expiry", "type", "strike", "price"],
    ...QUOTES.map((q) => [serial(q.expiry), q.type, q.strike / 2500, priceOf(q.expiry, q.type, q.strike) / 2500]),
  ];

  test("scale minPrice to a 200th of a low forward", () => {
    expect(marketOf(cheap, TODAY).settings.minPrice).toBeCloseTo(2.02 / 200, 3);
  });

  test("are named where they remove expiries", () => {
    expect(() => requireQuotes(marketOf(cheap, TODAY, "minPrice=5"))).toThrow("minPrice=5 removed the most quotes, 20");
    const calls = cheap.filter(([, type]) => type !== "put");
    const { warnings } = marketOf(calls, TODAY, "minPrice=0.08, spot=2, rate=0.05, dividend=0.015, minStrikes=4");
    expect(warnings.join()).toMatch(/1 of 2 expiries; there minPrice=0.08/);
  });
});
