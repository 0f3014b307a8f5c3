import { parseModel } from "../../../src/engine/io/models/parse-model";
import { CATALOGUE } from "../../../src/engine/models/catalogue";
import { formatModel } from "../../../src/engine/models/format-model";
import { europeanPrice } from "../../../src/engine/pricing/fourier/price";
import { cdf, distributionOf, moments, quantile } from "../../../src/engine/risk/distribution";
import { schemesOf } from "../../../src/engine/simulation/schemes";
import { errorsFrom, finalLogs, meanAndError, MOST_ERRORS } from "../../support/sampling";

const EXAMPLES = CATALOGUE.map((family) => formatModel({ family, values: family.example }));
const AWKWARD = [
  "VG(sigma=0, nu=0.2, theta=-0.14)",
  "NIG(sigma=0.2, nu=0, theta=0.1)",
  "MERTON(sigma=0, lambda=20, muJ=-0.05, sigmaJ=0.03)",
  "KOU(sigma=0, lambda=20, p=0, etaUp=10, etaDown=25)",
  "CGMY(C=20, G=15, M=30, Y=-0.5)",
  "CGMY(C=0.01, G=5, M=10, Y=1.7)",
  "VG(sigma=0.12, nu=0.2, theta=-0.14, entropy=-5)",
  // t/k stays at 1, so between the slices there are finitely many jumps, and each step has an atom.
  "ATS(alpha=0, t=[0.002, 1], sigma=[0.2, 0.2], k=[0.002, 1], eta=[50, 3])",
  // The clock stands still from 0.004 to 0.5 years.
  "ATSCLOCK(alpha=0.5, k=1, beta=1, eta=1, delta=-0.5, t=[0.004, 0.5, 1], clock=[0.0002, 0.0002, 0.03])",
  "HESTON(v0=0.04, kappa=0.5, theta=0.04, xi=1, rho=-0.9)",
  "HESTON(v0=0, kappa=3, theta=0.04, xi=0.5, rho=0.5)",
  "HESTON(v0=0.04, kappa=2, theta=0.09, xi=0, rho=-0.8)",
];
const CASES = [...EXAMPLES, ...AWKWARD].flatMap((text) => schemesOf(parseModel(text)).map((scheme) => [text, scheme]));
const GRIDS = [
  ["one step of a day", 1 / 365, 1],
  ["two days in steps of three hours", 2 / 365, 16],
  ["a year in steps of two months", 1, 6],
];

describe.each(CASES)("%s by scheme=%s", (text, scheme) => {
  test.each(GRIDS)("is a martingale, with the model's CDF and prices, over %s", (_, years, steps) => {
    const model = parseModel(text);
    const count = scheme === "truncation" ? 6000 : scheme === "qe" ? 15_000 : 30_000;
    const logs = finalLogs(model, { years, steps, scheme, seed: text.length + steps }, count);
    const prices = logs.map(Math.exp);
    expect(errorsFrom(prices, 1)).toBeLessThan(MOST_ERRORS);

    const distribution = distributionOf(model, years);
    const { deviation } = moments(distribution);
    for (const level of [0.02, 0.2, 0.5, 0.8, 0.98]) {
      // A quantile may be an atom, where rounding would decide the count.
      const x = quantile(distribution, level) + (level < 0.6 ? -0.02 : 0.02) * deviation;
      const chance = cdf(distribution, x);
      const share = logs.filter((log) => log <= x).length / count;
      expect(Math.abs(share - chance)).toBeLessThan(MOST_ERRORS * Math.sqrt((chance * (1 - chance)) / count) + 1e-12);
    }
    for (const strike of [Math.exp(-deviation / 2), 1, Math.exp(deviation)]) {
      const put = europeanPrice(
        model,
        { type: "put", isDigital: false },
        { spot: 1, strike, years, rate: 0, dividend: 0 },
      );
      const payoffs = prices.map((final) => Math.max(strike - final, 0));
      expect(errorsFrom(payoffs, put)).toBeLessThan(MOST_ERRORS);
    }
  });
});

test("each model has the default scheme that suits it", () => {
  const defaults = Object.fromEntries(EXAMPLES.map((text) => [text.split("(")[0], schemesOf(parseModel(text))[0]]));
  for (const name of ["BS", "MERTON", "KOU", "VG", "NIG", "VG5", "BNS"]) expect(defaults[name]).toBe("exact");
  for (const name of ["NTS", "CGMY", "ATS", "ATSPOWER", "ATSCLOCK"]) expect(defaults[name]).toBe("inversion");
  for (const name of ["HESTON", "BATES"]) expect(defaults[name]).toBe("qe");
  expect(schemesOf(parseModel("VG(sigma=0.12, nu=0.2, theta=-0.14, entropy=-5)"))).toEqual(["inversion", "truncation"]);
});

test("a new Lévy family simulates from its law alone", () => {
  // X is gamma with shape 4t and rate 20, so E[X] = t / 5 and ln E[exp(X)] = −4t·ln 0.95.
  const law = (_, years) => ({
    cumulant: (s, out) =>
      out
        .copy(s)
        .scale(-1 / 20)
        .log1p()
        .scale(-4 * years),
    lower: -Infinity,
    upper: 20,
    slope: 0,
  });
  const logs = finalLogs({ family: { name: "GAMMA", law, levy: {} }, values: {} }, { years: 1, steps: 10 }, 20_000);
  expect(errorsFrom(logs, 0.2 + 4 * Math.log(0.95))).toBeLessThan(MOST_ERRORS);
});

test("ATS slices that break a condition by no more than rounding still give paths", () => {
  // The second slice is the first one's law, less a part in ten million.
  const model = parseModel("ATS(alpha=0.5, t=[0.5, 2], sigma=[0.2, 0.09999999], k=[0.5, 2], eta=[3, 3])");
  for (const scheme of schemesOf(model)) {
    const [atFirst, atSecond] = [1, 4].map((steps) => finalLogs(model, { years: steps / 2, steps, scheme }, 4000));
    expect(errorsFrom(atSecond.map(Math.exp), 1)).toBeLessThan(MOST_ERRORS);
    expect(meanAndError(atSecond).error / meanAndError(atFirst).error).toBeCloseTo(1, 0);
  }
});

test("truncation keeps the price a martingale however coarse epsilon is", () => {
  const model = parseModel("CGMY(C=0.5, G=6, M=18, Y=0.7)");
  const logs = finalLogs(model, { years: 1, steps: 2, scheme: "truncation", epsilon: 0.2 }, 50_000);
  expect(errorsFrom(logs.map(Math.exp), 1)).toBeLessThan(MOST_ERRORS);
});

test.each(EXAMPLES)("paths of %s stay close when a parameter moves by 1%", (text) => {
  const model = parseModel(text);
  const settings = { years: 1, steps: 24, substeps: 1 };
  const base = finalLogs(model, settings, 1000);
  for (const { name, isList } of model.family.parameters) {
    if (name === "t") continue;
    const value = isList ? model.values[name].map((one) => 0.99 * one) : 0.99 * model.values[name];
    const moved = finalLogs({ ...model, values: { ...model.values, [name]: value } }, settings, 1000);
    const gaps = moved.map((log, i) => log - base[i]);
    // Unrelated paths would give √2.
    expect(meanAndError(gaps).error / meanAndError(base).error).toBeLessThan(0.2);
  }
});
