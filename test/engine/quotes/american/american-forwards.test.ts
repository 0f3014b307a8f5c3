import { InputError } from "../../../../src/engine/core/errors";
import { expiryCarries } from "../../../../src/engine/services/chains";
import { americanChain, readAmerican } from "../../../support/american-chain";
import { expectNear } from "../../../support/near";
import { madeUpChain } from "./made-up-chains";

function expectMarket(chain, forwardAt, vol, { forwardError = 0.02, volError = 6e-4 } = {}) {
  expect(chain.exercise).toBe("american");
  expect(chain.slices.length).toBeGreaterThan(0);
  expect(chain.slices).toHaveLength(chain.forwards.length);
  for (const { years, forward, quotes } of chain.slices) {
    expectNear(forward, forwardAt(years), forwardError);
    for (const { impliedVol } of quotes) expectNear(impliedVol, vol, volError);
  }
}

const growing = (growth) => (years) => 100 * Math.exp(growth * years);
const TIGHT = { forwardError: 0.01, volError: 3e-4 };

test("a Black–Scholes chain gives back its forwards and its volatility, and keeps its quoted prices", () => {
  const chain = readAmerican(madeUpChain("black"), "exercise=american, rate=0.05");
  expectMarket(chain, growing(0.04), 0.3, TIGHT);
  expect(chain.warnings).toEqual([]);
  expect(chain.contracts[0]).toMatchObject({ bid: 30.1999, ask: 30.2099 });
  for (const { dividend } of expiryCarries(chain)) expectNear(dividend, 0.01, 2e-4);
});

test("without any option it gives back its rate too", () => {
  const chain = readAmerican(madeUpChain("black"));
  expectMarket(chain, growing(0.04), 0.3);
  for (const { rate } of chain.forwards) expectNear(rate, 0.05, 1e-3);
  expect(chain.warnings).toEqual([expect.stringContaining('"american put"')]);
});

test("cash dividends explain the forwards, and leave no yield", () => {
  const listed = "2024-11-15:9 2025-02-19:1.5; 2025-05-26:1,5, 2025-08-30:1.5 2025-12-04:1.5 2027-01-04:500";
  const chain = readAmerican(madeUpChain("cash"), `exercise=american, rate=0.05, cashDividends=${listed}`);
  const owed = (years) =>
    [48, 144, 240, 336].reduce((sum, day) => sum + (day < 365 * years ? 1.5 * Math.exp((-0.05 * day) / 365) : 0), 0);
  expectMarket(chain, (years) => (100 - owed(years)) * Math.exp(0.05 * years), 0.3, TIGHT);
  expect(chain.warnings).toEqual([]);
  for (const { years, dividend, cashDividends } of expiryCarries(chain)) {
    expectNear(dividend, 0, 2e-4);
    expectNear(cashDividends, owed(years), 1e-12);
  }
});

test("cash dividends set the forwards of European calls alone", () => {
  const chain = readAmerican(americanChain({ types: ["call"], days: [365] }), "rate=0.05, cashDividends=2026-01-02:2");
  expectNear(chain.forwards[0].forward, 100 * Math.exp(0.05) - 2, 1e-10);
  expect(chain.warnings).toEqual([]);
});

test.each([
  ["cashDividends=1.5", /ex-date with its cash/],
  ["cashDividends=2025-03-03:150", /below spot=100/],
  ["cashDividends=2025-03-03:1, underlyingType=future", /a future pays nothing/],
  ["cashDividends=2025-03-03:1, spotColumn=none", /give spot too/],
])("%s is refused", (options, message) => {
  const read = () => readAmerican(madeUpChain("cash"), `exercise=american, ${options}`);
  expect(read).toThrow(InputError);
  expect(read).toThrow(message);
});

test.each([
  ["a high yield", { rate: 0.01, dividend: 0.06 }],
  ["a hard borrow", { rate: 0.05, dividend: 0.25, vol: 0.6 }],
  ["a negative rate", { rate: -0.008, dividend: 0.03 }],
  ["a high rate", { rate: 0.14, dividend: 0.03 }],
  ["spreads that hide the bend", { rate: 0.05, dividend: 0, halfSpread: 1 }],
  ["single prices", { rate: 0.05, dividend: 0, halfSpread: 0 }],
  ["one future", { rate: 0.05, dividend: 0.05 }],
])("the quotes alone show their exercise, rate and forwards under %s", (_, market) => {
  const chain = readAmerican(americanChain(market));
  expectMarket(chain, growing(market.rate - market.dividend), market.vol ?? 0.25, {
    forwardError: 0.06,
    volError: 1e-3,
  });
  for (const { rate } of chain.forwards) expectNear(rate, market.rate, 0.0025);
});

test.each([
  ["a column of futures", {}, ""],
  ["no underlying price at all", { spotColumn: "" }, ""],
  ["calls alone", { types: ["call"] }, "exercise=american, rate=0.05"],
])("each expiry is exercised into its own future, with %s", (_, sheet, options) => {
  const spotAt = (day) => ({ 91: 100, 182: 103, 365: 108 })[day];
  const chain = readAmerican(americanChain({ dividend: 0.05, spotAt, ...sheet }), options);
  expectMarket(chain, (years) => spotAt(Math.round(365 * years)), 0.25);
  expect(chain.warnings).toContainEqual(expect.stringContaining("its own future"));
});

test("of puts alone, those at their exercise value have no volatility and are not used", () => {
  const chain = readAmerican(americanChain({ types: ["put"] }), "exercise=american, rate=0.05, dividend=0");
  expectMarket(chain, growing(0.05), 0.25, { volError: 1e-3 });
  const deepest = chain.contracts.find(({ strike }) => strike === 140);
  expect(deepest).toMatchObject({ status: "no implied vol", impliedVol: undefined });
});

test("a few strikes near the money do not pin the rate, and a rate or a dividend ends the warning", () => {
  const cells = americanChain({ days: [182], strikes: [90, 95, 100, 105, 110], halfSpread: 0.05 });
  expect(readAmerican(cells, "exercise=american").warnings).toEqual([expect.stringContaining("do not pin the rate")]);
  for (const remedy of ["rate=0.05", "dividend=0"]) {
    const chain = readAmerican(cells, `exercise=american, ${remedy}`);
    expectMarket(chain, growing(0.05), 0.25);
    expect(chain.warnings).toEqual([]);
  }
});

test("a spot that is stale or missing, or dividends that are not listed, get a warning", () => {
  const warningsOf = (cells, options) => readAmerican(cells, `exercise=american, ${options}`).warnings.join(" ");
  expect(warningsOf(americanChain(), "spot=98")).toMatch(/below their exercise value.*spot=98/);
  expect(warningsOf(americanChain({ spotColumn: "" }), "")).toMatch(/give the option spot/);
  expect(warningsOf(madeUpChain("cash"), "rate=0.05")).toMatch(/give the option cashDividends/);
});
