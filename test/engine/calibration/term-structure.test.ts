import { atTheMoney, fitPowerLaw, standardMoneyness } from "../../../src/engine/calibration/term-structure";

const FORWARD = 101.3;

function readSmile(strikes, volAt, years = 0.25) {
  const quotes = strikes.map((strike) => ({ strike }));
  const vols = strikes.map((strike) => volAt(Math.log(strike / FORWARD)));
  return atTheMoney({ forward: FORWARD, years, quotes }, vols);
}

const parabola = (moneyness) => 0.2 - 0.35 * moneyness + 1.5 * moneyness ** 2;
const everyStrike = Array.from({ length: 61 }, (_, index) => 70 + index);

describe("atTheMoney", () => {
  test.each([
    ["dense strikes", everyStrike],
    ["three distant strikes", [70, 90, 130]],
    ["strikes crowded on one side", [98, 99, 100, 101, 140]],
  ])("gives the level and slope of a parabolic smile from %s", (_, strikes) => {
    const { vol, skew } = readSmile(strikes, parabola);
    expect(vol).toBeCloseTo(0.2, 10);
    expect(skew).toBeCloseTo(-0.35, 10);
  });

  test("is not moved by the wings", () => {
    const { vol } = readSmile(everyStrike, (moneyness) => (Math.abs(moneyness) > 0.1 ? 0.9 : parabola(moneyness)));
    expect(vol).toBeCloseTo(0.2, 10);
  });

  test("skips a quote that has no implied volatility", () => {
    const { vol } = readSmile(everyStrike, (moneyness) => (Math.abs(moneyness) < 0.005 ? NaN : parabola(moneyness)));
    expect(vol).toBeCloseTo(0.2, 10);
  });

  test.each([
    ["quotes on one side of the forward", [105, 110, 115, 120]],
    ["two strikes", [100, 105]],
  ])("gives nothing for %s", (_, strikes) => {
    expect(readSmile(strikes, parabola)).toBeUndefined();
  });
});

test("standard moneyness counts deviations at the quote nearest the forward", () => {
  const quotes = [-0.3, 0.01, 0.2].map((moneyness, index) => ({
    strike: FORWARD * Math.exp(moneyness),
    impliedVol: [0.5, 0.2, 0.1][index],
  }));
  expect(standardMoneyness({ forward: FORWARD, years: 0.25, quotes })).toEqual(
    [-3, 0.1, 2].map((value) => expect.closeTo(value, 12)),
  );
});

describe("fitPowerLaw", () => {
  const years = [0.02, 0.1, 0.5, 3];

  test.each([0.7, -0.2])("recovers the scale %d and its exponent", (scale) => {
    const law = fitPowerLaw(
      years,
      years.map((time) => scale / Math.sqrt(time)),
    );
    expect(law.scale).toBeCloseTo(scale, 12);
    expect(law.exponent).toBeCloseTo(-0.5, 12);
  });

  test("gives nothing where the values change sign, are zero or are too few", () => {
    expect(fitPowerLaw(years, [1, 2, -1, 3])).toBeUndefined();
    expect(fitPowerLaw(years, [0, 0, 0, 0])).toBeUndefined();
    expect(fitPowerLaw([1, 2], [1, 2])).toBeUndefined();
  });
});
