import { quotesInArbitrage } from "../../../src/engine/calibration/arbitrage";
import { blackPrice } from "../../../src/engine/curves/black";

function sliceOf(years, vols, halfSpread = 0.02) {
  const quotes = vols.map((impliedVol, i) => {
    const strike = 96 + 2 * i;
    const type = strike < 100 ? "put" : "call";
    const mid = 0.9 * blackPrice(type, 100, strike, impliedVol * Math.sqrt(years));
    return { type, strike, mid, bid: mid - halfSpread, ask: mid + halfSpread, impliedVol };
  });
  return { expiry: 365 * years, years, discount: 0.9, forward: 100, quotes };
}
const flat = (years, vol, halfSpread?) => sliceOf(years, new Array(5).fill(vol), halfSpread);
const strikesIn = (...slices) => [...quotesInArbitrage(slices)].map(({ strike }) => strike).sort((a, b) => a - b);

test("Black's prices hold none while the total variance rises", () => {
  expect(strikesIn(flat(0.25, 0.3, 0), flat(0.5, 0.22, 0))).toEqual([]);
});

test("a butterfly is found with its wings, unless the spread covers it", () => {
  const vols = [0.2, 0.2, 0.21, 0.2, 0.2];
  expect(strikesIn(sliceOf(1, vols))).toEqual([98, 100, 102]);
  expect(strikesIn(sliceOf(1, vols, 0.2))).toEqual([]);
});

test("a call that is dearer than one of a lower strike is found", () => {
  expect(strikesIn(sliceOf(1, [0.2, 0.2, 0.2, 0.2, 0.25]))).toEqual([102, 104]);
});

test("a calendar is found at both expiries", () => {
  expect(strikesIn(flat(0.25, 0.3), flat(0.5, 0.2))).toHaveLength(10);
});
