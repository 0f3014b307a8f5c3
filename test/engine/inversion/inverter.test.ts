import { NoAnswerError } from "../../../src/engine/core/errors";
import { blackPrice } from "../../../src/engine/curves/black";
import { parseModel } from "../../../src/engine/io/models/parse-model";
import { europeanPrice } from "../../../src/engine/pricing/fourier/price";
import { smile } from "../../../src/engine/pricing/fourier/smile";
import { cdf, distributionOf, pdf, quantile } from "../../../src/engine/risk/distribution";
import { expectNear } from "../../support/near";

const option = (text, type, strike, years) =>
  europeanPrice(parseModel(text), { type, isDigital: false }, { spot: 100, strike, years, rate: 0, dividend: 0 });
const lawOf = (text, years) => distributionOf(parseModel(text), years);

/** Merton's own series of Black prices. */
function mertonSeries([sigma, lambda, muJ, sigmaJ], type, strike, years) {
  const growth = muJ + sigmaJ ** 2 / 2;
  let [sum, logChance] = [0, -lambda * years];
  for (let n = 0; n < 400; logChance += Math.log((lambda * years) / ++n)) {
    const forward = 100 * Math.exp(n * growth - lambda * years * Math.expm1(growth));
    sum += Math.exp(logChance) * blackPrice(type, forward, strike, Math.sqrt(sigma ** 2 * years + n * sigmaJ ** 2));
  }
  return sum;
}

test.each([5, 12, 25, 36])("a price %d deviations out keeps ten digits of its own", (deviations) => {
  for (const [type, side] of [
    ["call", 1],
    ["put", -1],
  ]) {
    const strike = 100 * Math.exp(side * deviations * 0.05);
    const expected = blackPrice(type, 100, strike, 0.05);
    expectNear(option("BS(0.1)", type, strike, 0.25), expected, 1e-10 * expected);
  }
});

test.each([0.01, 1, 5, 8, 9, 12, 36])("a price %d deviations in the money is right to its rounding", (deviations) => {
  for (const [type, side] of [
    ["call", -1],
    ["put", 1],
  ]) {
    const strike = 100 * Math.exp(side * deviations * 0.05);
    expectNear(
      option("BS(0.1)", type, strike, 0.25),
      blackPrice(type, 100, strike, 0.05),
      1e-15 * Math.max(100, strike),
    );
  }
});

test.each([
  ["narrow jumps", [0.05, 5, -0.2, 0.004], "put", 70, 0.1],
  ["jumps of one size", [0.1, 2, -0.1, 0], "put", 90, 1],
  ["many jumps", [0.05, 20, -0.1, 0.02], "call", 150, 8],
  ["no diffusion, beside the atom", [0, 2, -0.1, 0.15], "call", 108.9, 0.5],
  ["a wing that only a rare jump reaches", [0.05, 1, -0.2, 0.03], "call", 101.5, 1 / 8760],
])("Merton with %s matches its series", (_what, values, type, strike, years) => {
  const expected = mertonSeries(values, type, strike, years);
  expectNear(option(`MERTON(${values.join(", ")})`, type, strike, years), expected, 1e-10 * expected);
});

test("a pure-jump price that is almost all cancellation keeps ten digits of its own", () => {
  // To first order in the count of jumps, which is 1e-12, the put pays after one exponential jump down.
  const expected = (1e-12 * 99 * 0.99 ** 5) / 6;
  expectNear(option("KOU(0, 1e-12, 0, 10, 5)", "put", 99, 1), expected, 1e-10 * expected);
});

describe("at the cusp of a gamma clock", () => {
  test("a symmetric law has half its mass on each side, however short the horizon", () => {
    for (const years of [1 / 8760, 1 / 252, 0.3])
      expectNear(cdf(lawOf("VG(0.2, 0.5, 0, location=0)", years), 0), 0.5, 1e-12);
  });

  test("the Laplace law has its closed forms", () => {
    // After nu years VG is Laplace, here with rates 4 to the left and 10 to the right.
    const laplace = lawOf(`VG(${Math.sqrt(0.05)}, 1, -0.15, location=0)`, 1);
    expectNear(cdf(laplace, 0), 10 / 14, 1e-13);
    expectNear(pdf(laplace, 0), 40 / 14, 1e-12);
    expectNear(quantile(laplace, 1e-200), Math.log(1.4e-200) / 4, 1e-11);
  });

  test("an infinite density is an error, not a large number", () => {
    expect(() => pdf(lawOf("VG(0.2, 0.5, -0.1, location=0)", 0.1), 0)).toThrow(NoAnswerError);
  });
});

test("an atom counts in the CDF at its own point, and is the quantile across its mass", () => {
  const law = lawOf("KOU(0, 2, 0, 10, 5, location=0)", 0.5);
  expectNear(cdf(law, 0), 1, 1e-12);
  expectNear(cdf(law, -1e-15), 1 - Math.exp(-1), 1e-12);
  expectNear(quantile(law, 0.8), 0, 1e-15);
});

test("a certain return has a step for a CDF, no density at the step and no volatility", () => {
  const law = lawOf("BS(0, mu=0.1)", 2);
  expect([cdf(law, 0.19), cdf(law, 0.2), pdf(law, 0.3), quantile(law, 0.01)]).toEqual([0, 1, 0, 0.2]);
  expect(() => pdf(law, 0.2)).toThrow(NoAnswerError);
  expect(smile(parseModel("BS(0)"), { spot: 100, strike: 90, years: 1, rate: 0, dividend: 0 })).toBe(0);
});

test("at a vast variance a call is the spot and a put the strike", () => {
  expectNear(option("BS(9.9)", "call", 130, 100), 100, 1e-12);
  expectNear(option("BS(9.9)", "put", 130, 100), 130, 1e-12);
  expect(() => option("BS(1e10)", "call", 130, 1)).toThrow("its volatility is");
  expect(() => quantile(lawOf("BS(1e10)", 1), 0.1)).toThrow("too widely spread");
});

test("where the method cannot vouch for a number it gives an error", () => {
  // A lattice of atoms has a transform that never decays.
  expect(() => option("MERTON(0, 2, -0.1, 0)", "put", 95, 1)).toThrow(NoAnswerError);
  expect(() => smile(parseModel("BS(0.1)"), { spot: 100, strike: 1e4, years: 0.01, rate: 0, dividend: 0 })).toThrow(
    "strike=10000",
  );
});
