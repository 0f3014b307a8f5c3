import { spellExclusions } from "../../../src/engine/io/chains/exclusion-text";
import { requireQuotes } from "../../../src/engine/quotes/require-quotes";
import { countStatuses } from "../../../src/engine/quotes/statuses";
import {
  EXPIRIES,
  forwardTo,
  HEADER,
  longTable,
  marketOf,
  priceOf,
  QUOTES,
  serial,
  TODAY,
  VOL,
} from "../io/chains/sample-chain";

const [JUNE, DECEMBER] = EXPIRIES;
const statusOf = (row, options = null) => marketOf([...longTable(), row], TODAY, options).contracts.at(-1).status;
const statusesOf = (market, expiry) =>
  countStatuses(market.contracts.filter((contract) => contract.expiry === serial(expiry)));

test("the surface holds the out-of-the-money quotes in the delta band, at the volatility they were priced with", () => {
  const { slices, contracts } = marketOf(longTable(), TODAY);
  expect(slices[0].quotes.map(({ type, strike }) => `${type} ${strike}`)).toEqual([
    "put 4600",
    "put 4900",
    "call 5100",
    "call 5400",
  ]);
  for (const { impliedVol } of slices.flatMap(({ quotes }) => quotes)) expect(impliedVol).toBeCloseTo(VOL, 4);
  expect(contracts.slice(0, 2).map(({ status }) => status)).toEqual(["in the money", "outside delta"]);
  // A call's delta less its put's is 1.
  expect(contracts[4].delta - contracts[5].delta).toBeCloseTo(1, 4);
});

test.each([
  ["unreadable", [JUNE, "call", "50x0", 1, 2]],
  ["unreadable", [JUNE, "future", 5000, 1, 2]],
  ["unreadable", ["soon", "call", 5000, 1, 2]],
  ["unreadable", [JUNE, "call", 5000, "1.2.3", 2]],
  ["unreadable", [JUNE, "call", 5000, -3, 2]],
  ["expired", [TODAY, "call", 5000, 1, 2]],
  ["no quote", [JUNE, "call", 5000, 0, 0]],
  ["no quote", [JUNE, "call", 5000, 1, "#N/A"]],
  ["no bid", [JUNE, "call", 5000, null, 2]],
  ["no bid", [JUNE, "call", 5000, 0, 2]],
  ["crossed", [JUNE, "call", 5000, 3, 2]],
  ["low price", [JUNE, "call", 7000, 0.08, 0.1]],
  ["wide spread", [JUNE, "call", 7000, 0.1, 0.26]],
  ["outside delta", [JUNE, "call", 7000, 0.1, 0.25]],
  ["outside delta", [JUNE, "call", 7000, 0.06, 0.14]],
  ["duplicate", [JUNE, "call", 5100, 1, 2]],
  ["few strikes", ["2024-09-20", "call", 5000, 1, 2]],
  ["no implied vol", [JUNE, "call", 5200, 6000, 6001]],
])("%s is the status of %j", (status, row) => {
  expect(statusOf(row)).toBe(status);
});

test("a band of strikes keeps its limits, and leaves the forwards as they were", () => {
  const market = marketOf(longTable(), TODAY, "minStrike=4900, maxStrike=5100");
  expect(market.slices[0].quotes.map(({ strike }) => strike)).toEqual([4900, 5100]);
  expect(market.contracts[1].status).toBe("outside strikes");
  expect(market.forwards).toEqual(marketOf(longTable(), TODAY).forwards);
  expect(() => marketOf(longTable(), TODAY, "minStrike=5100, maxStrike=4900")).toThrow("minStrike=5100");
});

test("a repeated contract at another price is warned of", () => {
  expect(marketOf([...longTable(), longTable()[1]], TODAY).warnings).toEqual([]);
  expect(marketOf([...longTable(), [JUNE, "call", 5100, 1, 2]], TODAY).warnings).toEqual([
    expect.stringContaining("Repeated"),
  ]);
});

test("minDays and maxDays keep the expiries on their limits", () => {
  const days = serial(JUNE) - TODAY;
  const market = marketOf(longTable(), TODAY, `minDays=${days}, maxDays=${days}`);
  expect(market.slices.map(({ expiry }) => expiry)).toEqual([serial(JUNE)]);
  expect(statusesOf(market, DECEMBER)).toEqual([["outside days", 10]]);
});

test("exclude leaves out expiries and single quotes", () => {
  const exclude = spellExclusions([{ expiry: serial(DECEMBER) }, { expiry: serial(JUNE), type: "put", strike: 4900 }]);
  for (const text of [exclude, "2024-12-20,2024-06-21:put4900"]) {
    const market = marketOf(longTable(), TODAY, `exclude=${text}`);
    expect(market.slices.map(({ quotes }) => quotes.map(({ strike }) => strike))).toEqual([[4600, 5100, 5400]]);
    expect(statusesOf(market, DECEMBER)).toEqual([["excluded", 10]]);
  }
  expect(() => marketOf(longTable(), TODAY, "exclude=2024-06-21:4900")).toThrow(/exclude="2024-06-21:4900"/);
});

test("each expiry takes the root with more usable quotes, unless root says which", () => {
  const [, ...rows] = longTable();
  const rooted = (root, some) => some.map((row) => [...row, root]);
  const chain = [[...HEADER, "root"], ...rooted("SPX", rows.slice(2)), ...rooted("SPXW", rows.slice(0, -2))];
  expect(marketOf(chain, TODAY).forwards.map(({ root }) => root)).toEqual(["SPXW", "SPX"]);
  expect(marketOf(chain, TODAY, "root=spx").forwards.map(({ root }) => root)).toEqual(["SPX", "SPX"]);
});

test("calls alone need the carry, and those in the money stand in for the puts", () => {
  const calls = [
    ["expiry", "type", "strike", "price"],
    ...QUOTES.filter(({ type }) => type === "call").map((q) => [
      q.expiry,
      "C",
      q.strike,
      priceOf(q.expiry, "call", q.strike),
    ]),
  ];
  expect(() => requireQuotes(marketOf(calls, TODAY))).toThrow(/10 no forward.*spot, rate and dividend/);
  expect(() => marketOf(calls, TODAY, "rate=0.05, dividend=0.015")).toThrow(/give spot/);
  const [june] = marketOf(calls, TODAY, "spot=5000, rate=5%, dividend=1.5%").slices;
  expect(june.forward).toBeCloseTo(forwardTo(JUNE), 9);
  expect(june.quotes[0]).toMatchObject({
    type: "put",
    strike: 4600,
    mid: expect.closeTo(priceOf(JUNE, "put", 4600), 9),
  });
});

test("options reach the settings, and typing mistakes are refused", () => {
  const { settings } = marketOf(longTable(), TODAY, "objective=VOL; optimizer=Nelder-Mead; minPrice=0,05");
  expect(settings).toMatchObject({ objective: "vol", optimizer: "nelder-mead", minPrice: 0.05, maxSpread: 0.6 });
  for (const option of ["rate=5", "maxSpread=60", "minDelta=0.95"]) {
    expect(() => marketOf(longTable(), TODAY, option)).toThrow(option);
  }
});
