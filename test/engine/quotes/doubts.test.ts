import { blackPrice } from "../../../src/engine/curves/black";
import { marketOf } from "../io/chains/sample-chain";

const TODAY = 46000;
const STRIKES = Array.from({ length: 13 }, (_, i) => 88 + 2 * i);
const HEADER = ["expiry", "type", "strike", "bid", "ask"];

/** Black's prices on a forward of 100. `shift` moves a quote. */
function rowsOf(days, { rate = 0.03, halfSpread = 0.01, types = ["call", "put"], strikes = STRIKES, shift } = {}) {
  return strikes.flatMap((strike) =>
    types.map((type) => {
      const price = Math.exp((-rate * days) / 365) * blackPrice(type, 100, strike, 0.4 * Math.sqrt(days / 365));
      const mid = price + (shift?.(type, strike) ?? 0);
      return [TODAY + days, type, strike, mid - halfSpread, mid + halfSpread];
    }),
  );
}
const warningOf = (rows, options = null, header = HEADER) =>
  marketOf([header, ...rows], TODAY, options).warnings.join(" ");
const noise = (size) => (type, strike) => (type === "call" ? size * Math.sin(strike ** 2) : 0);

test("a sound chain raises no doubt, though its first expiry borrows a rate", () => {
  const rows = [...rowsOf(7, { shift: noise(0.005) }), ...rowsOf(182)];
  const { forwards, warnings } = marketOf([HEADER, ...rows], TODAY);
  expect([forwards[0].note, warnings]).toEqual([expect.stringContaining("borrowed"), []]);
});

test.each([
  ["an unlikely rate", rowsOf(30, { rate: -0.24 }), /unlikely rate, -24\.0% at 2026-01-08/],
  ["a loose rate", rowsOf(14, { halfSpread: 0.1, shift: noise(0.05) }), /do not pin the rate/],
  ["a rate from far away", [...rowsOf(30), ...rowsOf(730, { halfSpread: 2, shift: noise(1.5) })], /3\.0%.*much nearer/],
])("%s is reported until the rate is given", (_, rows, words) => {
  expect(warningOf(rows)).toMatch(words);
  expect(warningOf(rows, "rate=0.03")).not.toContain("rate");
});

test("a rate that only least squares leaves loose is not replaced by a flat one first", () => {
  const rows = [...rowsOf(7, { shift: noise(0.005) }), ...rowsOf(182)];
  expect(warningOf(rows, "regression=ols")).toContain("leave out regression=ols");
});

test("stale pairs are counted once over all expiries", () => {
  const shift = (type, strike) => (type === "call" && strike === 92 ? 1 : 0);
  const rows = [91, 182, 273].flatMap((days) => rowsOf(days, { shift }));
  expect(warningOf(rows)).toMatch(/^At 3 expiries from 2026-03-10, 3 of 39 pairs[^.]*\.$/);
});

test("a crossed forward is reported", () => {
  expect(warningOf(rowsOf(365, { shift: noise(0.03) }), "rate=0.03")).toContain("bid is above its ask");
});

test("a dividend that was assumed is reported, and one that was given is not", () => {
  const calls = rowsOf(91, { types: ["call"] });
  expect(warningOf(calls, "spot=100, rate=0.03")).toContain("assume no dividend");
  expect(warningOf(calls, "spot=100, rate=0.03, dividend=0")).toBe("");
});

test("a smile without a forward is reported", () => {
  expect(warningOf(rowsOf(91, { strikes: [90, 94, 98, 102] }), "forward=smile")).toContain("smile gives no forward");
});

test("last prices are reported unless their column was named", () => {
  const rows = rowsOf(91, { halfSpread: 0 }).map((row) => row.slice(0, 4));
  const header = ["expiry", "type", "strike", "last"];
  expect(warningOf(rows, null, header)).toContain("may be stale");
  expect(warningOf(rows, "priceColumn=last", header)).toBe("");
});

test("years are in doubt only where half a day matters", () => {
  const inYears = (days) => rowsOf(days).map(([, ...rest]) => [days / 365, ...rest]);
  const header = ["years", ...HEADER.slice(1)];
  expect(warningOf(inYears(10), null, header)).toContain("rounded to whole days");
  expect(warningOf(inYears(91), null, header)).toBe("");
});

test("expiries that may stand for months are reported", () => {
  expect(warningOf([54, 82, 113].flatMap((days) => rowsOf(days)))).toContain("first of a month");
});

test("quotes that are lost without a filter are reported", () => {
  expect(warningOf([...rowsOf(91), [TODAY + 91, "call", "n/a?", 1, 2]])).toMatch(
    /not be read.*: 1, the first in row 28/,
  );
  expect(warningOf([...rowsOf(91), ...rowsOf(182, { types: ["call"] })])).toMatch(/2026-06-09 give no forward/);
});
