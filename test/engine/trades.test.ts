import { finish } from "../../src/engine/core/steps";
import { parseMarket } from "../../src/engine/services/markets";
import { smileCurve } from "../../src/engine/services/surface-views";
import { profitCurve, readLeg, solveStrike } from "../../src/engine/services/trades";

const textOf = (more = "") => `MARKET(date=2026-01-05, spot=100, rate=0.04, ${more} model=BS(sigma=0.2))`;
const market = textOf();
const MARCH = parseMarket(market).date + 81;
const options = [94, 96.5].map((strike) => ({ expiry: MARCH, type: "put" as const, strike, bid: 1, ask: 2 }));

const leg = (quantity, type, strike, expiry, text = market, isPreferred = true) =>
  readLeg({ quantity: String(quantity), type, strike, expiry }, parseMarket(text), { options, isPreferred });

test("a tenor and a relative strike move to a listed option nearby, and nothing else moves", () => {
  expect(leg(1, "put", "95%", "3m")).toMatchObject({ strike: 94, expiry: { date: MARCH }, listed: options[0] });
  expect(leg(1, "put", "95", "3m")).toMatchObject({ strike: 95, listed: undefined });
  expect(leg(1, "put", "80%", "3m")).toMatchObject({ strike: 80, listed: undefined });
  expect(leg(1, "put", "95%", "1y")).toMatchObject({ strike: 95, years: 1 });
  expect(leg(1, "put", "95%", "3m", market, false)).toMatchObject({ strike: 95, years: 0.25 });
});

test("on American quotes a put is American, and only that has the listed quote", () => {
  const american = textOf("exercise=american,");
  expect(leg(1, "put", "94", "3m", american)).toMatchObject({ type: "american put", listed: options[0] });
  expect(leg(1, "european put", "94", "3m", american)).toMatchObject({ type: "put", listed: undefined });
  expect(leg(1, "digital put", "94", "3m").listed).toBeUndefined();
});

test("a zero-cost risk reversal with its put at the forward has its call there too", () => {
  const legs = [leg(1, "put", "ATMF", "1y"), leg(-1, "call", "130", "1y")];
  expect(finish(solveStrike({ market, legs, leg: 1, premium: 0 }))).toBeCloseTo(100 * Math.exp(0.04), 6);
});

test("a straddle's profit at expiry is its payoff less one premium", () => {
  const { points } = finish(profitCurve({ market, legs: [leg(2, "straddle", "100", "1y")] }));
  const atStrike = points.find(({ spot }) => spot === 100);
  expect(atStrike.today).toBeCloseTo(0, 10);
  for (const { spot, atExpiry } of points)
    expect(+atExpiry - +atStrike.atExpiry).toBeCloseTo(2 * Math.abs(spot - 100), 8);
});

test("the implied density under Black–Scholes is lognormal", () => {
  for (const { strike, density } of finish(smileCurve({ market, tenor: "1y" }))) {
    const z = (Math.log(strike / 100) - 0.02) / 0.2;
    expect(density * strike * 0.2 * Math.sqrt(2 * Math.PI) * Math.exp((z * z) / 2)).toBeCloseTo(1, 2);
  }
});
