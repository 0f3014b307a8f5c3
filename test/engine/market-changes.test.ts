import { finish } from "../../src/engine/core/steps";
import { marketLevels, splitProfit } from "../../src/engine/services/market-changes";

const marketOf = (date, spot, rate, sigma) =>
  `MARKET(date=${date}, spot=${spot}, rate=${rate}, model=BS(sigma=${sigma}))`;
const before = marketOf("2026-01-05", 100, 0.04, 0.2);
const after = marketOf("2026-03-19", 110, 0.05, 0.3);

test("a forward's profit splits into the spot, its carry and the rate, with nothing for volatility", () => {
  const split = finish(splitProfit({ before, after, book: [[2, "forward", 100, "2027-01-05"]] }));
  expect(split.spot).toBeCloseTo(20, 10);
  expect(split.time).toBeCloseTo(200 * (Math.exp(-0.04) - Math.exp(-0.04 * 0.8)), 10);
  expect(split.volatility).toBeCloseTo(0, 10);
  expect(split.rest).toBeCloseTo(200 * (Math.exp(-0.04 * 0.8) - Math.exp(-0.05 * 0.8)), 10);
  expect(split.total).toBeCloseTo(split.spot + split.time + split.rest, 10);
});

test("a book is not taken back in time", () => {
  expect(() => finish(splitProfit({ before: after, after: before, book: [[1, "call", 100, 1]] }))).toThrow("is before");
});

test("the levels are each market's own", () => {
  const [, { spot, tenors }] = finish(marketLevels({ before, after, tenors: ["1y"] }));
  expect(spot).toBe(110);
  expect(tenors[0].forward).toBeCloseTo(110 * Math.exp(0.05), 10);
  expect(tenors[0].vol).toBeCloseTo(0.3, 10);
  expect(tenors[0].riskReversal).toBeCloseTo(0, 10);
});
