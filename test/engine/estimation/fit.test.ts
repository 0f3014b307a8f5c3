import { finish } from "../../../src/engine/core/steps";
import { fit, LEVY_FAMILIES } from "../../../src/engine/estimation/fit";
import { density } from "../../../src/engine/inversion/trusted";
import { parseModel, parsePartialModel } from "../../../src/engine/io/models/parse-model";
import { NIG } from "../../../src/engine/models/families/nig";
import { formatModel, parameterRows } from "../../../src/engine/models/format-model";
import { gaussianLaw } from "../../../src/engine/models/laws/gaussian";
import { distributionOf, pdf } from "../../../src/engine/risk/distribution";
import { expectNear } from "../../support/near";
import { simulatedReturns } from "../../support/simulated-returns";

const DAY = 1 / 252;
const TRUTHS = {
  BS: "BS(sigma=0.2, mu=0.08)",
  MERTON: "MERTON(sigma=0.1, lambda=80, muJ=-0.003, sigmaJ=0.017, mu=0.08)",
  KOU: "KOU(sigma=0.1, lambda=80, p=0.4, etaUp=90, etaDown=70, mu=0.08)",
  VG: "VG(sigma=0.18, nu=0.005, theta=-0.13, mu=0.08)",
  NIG: "NIG(sigma=0.19, nu=0.013, theta=-0.2, mu=0.08)",
  NTS: "NTS(alpha=0.7, sigma=0.19, nu=0.013, theta=-0.2, mu=0.08)",
  VG5: "VG5(location=0.2, delta=-0.13, sigma=0.18, alpha=200, theta=0.005)",
  CGMY: "CGMY(C=1.6, G=37, M=48, Y=0.8, mu=0.08)",
  KOBOL: "KOBOL(Cdown=1.9, Cup=1.3, G=37, M=48, Y=0.8, mu=0.08)",
};
const NAMES = LEVY_FAMILIES.map(({ name }) => name);
const NAMES_AND_METHODS = NAMES.flatMap((name) => ["mle", "ecf"].map((method) => [name, method]));

const fitted = (text, ...rest) => finish(fit(parsePartialModel(text), ...rest));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const meanOf = (values) => sum(values) / values.length;
const deviationOf = (values) => Math.sqrt(meanOf(values.map((value) => value ** 2)) - meanOf(values) ** 2);
const valuesOf = (model) => Object.fromEntries(parameterRows(model));

/** Each estimate's distance from the truth, in its standard errors. */
function misses({ model, standardErrors }, truth) {
  const estimates = valuesOf(model);
  return parameterRows(parseModel(truth)).map(([name, value]) => (estimates[name] - value) / standardErrors[name]);
}

function expectRecovered(result, truth) {
  for (const miss of misses(result, truth)) expectNear(miss, 0, 3.5);
}

describe("known parameters", () => {
  test.each(NAMES_AND_METHODS)("%s by %s is recovered within its standard errors", async (name, method) => {
    const result = fitted(name, await simulatedReturns(TRUTHS[name], 4000), method);
    expectRecovered(result, TRUTHS[name]);
    const isLoose = method === "ecf" && ["NTS", "CGMY", "KOBOL"].includes(name);
    expect(result.warnings).toEqual(isLoose ? [expect.stringContaining("too small")] : []);
  });

  test("an estimate far more standard errors from the truth than chance allows has a warning, whose remedy works", async () => {
    const returns = await simulatedReturns(TRUTHS.NTS, 4000, { seed: 13 });
    const free = fitted("NTS", returns, "ecf");
    expect(Math.min(...misses(free, TRUTHS.NTS))).toBeLessThan(-5);
    expect(free.warnings.at(-1)).toMatch(/fix nu only loosely.*too small; hold alpha/);
    const { model, standardErrors, warnings } = fitted("NTS(alpha=0.7)", returns, "ecf");
    expectNear(model.values.nu, 0.013, 3.5 * standardErrors.nu);
    expect(warnings).toEqual([]);
  });

  test.each(NAMES)("the estimate of %s is at least as likely as the truth", async (name) => {
    const returns = await simulatedReturns(TRUTHS[name], 1000, { seed: 2 });
    expect(fitted(name, returns).logLikelihood).toBeGreaterThan(fitted(TRUTHS[name], returns).logLikelihood);
  });

  test.each(["mle", "ecf"])("the standard errors of %s match the scatter over many samples", async (method) => {
    const all = [];
    for (let seed = 1; seed <= 30; seed++) {
      all.push(...misses(fitted("NIG", await simulatedReturns(TRUTHS.NIG, 1500, { seed }), method), TRUTHS.NIG));
    }
    expectNear(Math.sqrt(meanOf(all.map((miss) => miss ** 2))), 1, 0.25);
  });

  test.each([
    ["KOU(sigma=0.1, lambda=30000, p=0.4, etaUp=1800, etaDown=1400, mu=0.08)", 252 * 390],
    ["MERTON(sigma=0.0005, lambda=80, muJ=-0.00002, sigmaJ=0.0001, mu=0.001)", 252],
    ["VG(sigma=0.15, nu=0.06, theta=-0.15, mu=0.08)", 12],
  ])("%s is recovered at %d periods a year", async (truth, periodsPerYear) => {
    const returns = await simulatedReturns(truth, 1100, { periodsPerYear });
    expectRecovered(fitted(truth.split("(")[0], returns, "mle", periodsPerYear), truth);
  });

  test("a family with nothing but a cumulant and a guess is fitted too", async () => {
    const family = { ...NIG, law: (values, years) => ({ ...NIG.law(values, years), logDensity: undefined }) };
    const returns = await simulatedReturns(TRUTHS.NIG, 1000);
    expectNear(finish(fit({ family, values: {} }, returns)).logLikelihood, fitted("NIG", returns).logLikelihood, 1e-3);
  });
});

test("BS has the textbook estimates, standard errors and criteria", async () => {
  const returns = await simulatedReturns(TRUTHS.NIG, 500);
  const { model, standardErrors, logLikelihood, aic, bic } = fitted("BS", returns);
  const sigma = deviationOf(returns) * Math.sqrt(252);
  expectNear(model.values.sigma, sigma, 1e-12);
  expectNear(model.mu, 252 * meanOf(returns) + sigma ** 2 / 2, 1e-12);
  expectNear(standardErrors.sigma / (sigma / Math.sqrt(1000)), 1, 0.002);
  expectNear(standardErrors.mu / Math.hypot(sigma * Math.sqrt(252 / 500), sigma ** 2 / Math.sqrt(1000)), 1, 0.002);
  expectNear(logLikelihood, -250 * Math.log(2 * Math.PI * Math.E * deviationOf(returns) ** 2), 1e-8);
  expectNear(aic, 4 - 2 * logLikelihood, 1e-9);
  expectNear(bic, 2 * Math.log(500) - 2 * logLikelihood, 1e-9);
});

test.each(NAMES)("the log-likelihood of %s is that of its text, by inversion", async (name) => {
  const returns = await simulatedReturns(TRUTHS.NIG, 300);
  const { model, logLikelihood } = fitted(name, returns);
  const { inverter, drift } = distributionOf(parseModel(formatModel(model)), DAY);
  expectNear(logLikelihood, sum(returns.map((value) => Math.log(density(inverter, value - drift)))), 1e-7);
});

describe("held parameters", () => {
  let returns;
  beforeAll(async () => void (returns = await simulatedReturns(TRUTHS.NIG, 1000)));

  test.each([
    ["NIG(theta=0)", { theta: 0 }, 3],
    ["NIG(mu=0.03)", { mu: 0.03 }, 3],
    ["VG(location=0.1, nu=0.004)", { location: 0.1, nu: 0.004 }, 2],
    ["CGMY(Y=0.5)", { Y: 0.5 }, 4],
    ["VG5(sigma=1)", { sigma: 1 }, 4],
  ])("%s keeps what it was given, without a standard error", (text, held, free) => {
    const { model, standardErrors, aic, logLikelihood } = fitted(text, returns);
    expect(valuesOf(model)).toMatchObject(held);
    expect(Object.keys(standardErrors)).toEqual(Object.keys(valuesOf(model)).filter((name) => !(name in held)));
    expectNear(aic, 2 * free - 2 * logLikelihood, 1e-9);
  });

  test.each([
    ["NTS(alpha=0.5)", "NIG", 1e-3],
    ["NTS(alpha=0)", "VG", 0.2],
    ["CGMY(Y=0)", "VG", 0.2],
    ["VG5(theta=1)", "VG", 0.2],
    ["MERTON(lambda=0)", "BS", 1e-3],
  ])("%s fits as well as %s, which is the same law", (text, same, tolerance) => {
    expectNear(fitted(text, returns).logLikelihood, fitted(same, returns).logLikelihood, tolerance);
  });

  test("VG5 ties theta to alpha", () => {
    const { alpha, theta } = fitted("VG5", returns).model.values;
    expectNear(alpha * theta, 1, 1e-12);
  });

  test("a model with every parameter is scored as it is", () => {
    const { model, logLikelihood, warnings } = fitted("BS(sigma=0.2)", returns);
    const { logDensity } = gaussianLaw(0.04 * DAY, -0.02 * DAY);
    expect(formatModel(model)).toBe("BS(sigma=0.2)");
    expectNear(logLikelihood, sum(returns.map(logDensity)), 1e-8);
    expect(warnings[0]).toMatch(/scored as it is, with mu=0/);
  });

  test("a law with an atom has no likelihood to maximise, but has a characteristic function", () => {
    const text = "MERTON(sigma=0, lambda=300)";
    expect(() => fitted(text, returns)).toThrow(/atom.*use method "ecf"/);
    expect(fitted(text, returns, "ecf").model.values.sigmaJ).toBeGreaterThan(0.003);
  });

  test("held values that break the family's condition are named", () => {
    expect(() => fitted("VG(nu=2, theta=1)", returns)).toThrow(/nu=2.*no finite mean/);
  });
});

describe("awkward returns", () => {
  /** Fits, and checks that every figure is there and that no return sits under a spike. */
  function survivor(name, returns, method, tallest) {
    const result = fitted(name, returns, method);
    const { logLikelihood, ks, wasserstein, moments } = result;
    expect([logLikelihood, ks, wasserstein, ...Object.values(moments)].every(Number.isFinite)).toBe(true);
    const distribution = distributionOf(result.model, DAY);
    const densities = returns.slice(0, 200).flatMap((value) => (value === 0 ? [] : [pdf(distribution, value)]));
    expect(Math.max(...densities)).toBeLessThan(tallest);
    return { ...result, warning: result.warnings.join(" ") };
  }
  // The normal law of these returns peaks at 32.
  const normal = (count, seed = 1) => simulatedReturns(TRUTHS.BS, count, { seed });

  test.each(NAMES_AND_METHODS.slice(2))("%s by %s says so when the returns are normal", async (name, method) => {
    const returns = await normal(1500);
    const { ks, warning } = survivor(name, returns, method, 40);
    expect(ks).toBeLessThan(1.36 / Math.sqrt(1500));
    expect(warning).toContain("A normal law");
  });

  test.each(["MERTON", "KOU", "VG", "NIG"])("on normal returns %s stays close to BS", async (name) => {
    const returns = await normal(1500);
    const [result, bs] = [fitted(name, returns), fitted("BS", returns)];
    expect(result.logLikelihood).toBeGreaterThan(bs.logLikelihood - 0.01);
    expectNear(result.model.values.sigma / bs.model.values.sigma, 1, 0.2);
  });

  test.each(NAMES_AND_METHODS)("%s by %s does not collapse on 30 returns", async (name, method) => {
    for (let seed = 1; seed <= 2; seed++) {
      const returns = await simulatedReturns(TRUTHS.NIG, 30, { seed });
      expect(survivor(name, returns, method, 3 / deviationOf(returns)).warning).toContain("Only 30 returns");
    }
  });

  test.each(NAMES_AND_METHODS)("%s by %s does not collapse on many zeros", async (name, method) => {
    const returns = (await normal(900)).map((value, i) => (i % 3 === 1 ? 0 : value));
    expect(survivor(name, returns, method, 1000).warning).toContain("300 of the 900 returns are exactly 0");
  });

  test.each(NAMES_AND_METHODS)("%s by %s names a huge outlier", async (name, method) => {
    const returns = (await normal(600)).with(300, -0.7);
    expect(survivor(name, returns, method, 100).warning).toContain("One outlier, -0.7,");
  });

  test("Merton takes an outlier for one jump, and leaves the diffusion alone", async () => {
    const { model, standardErrors } = fitted("MERTON", (await normal(1008)).with(300, -0.7));
    expectNear(model.values.sigma, 0.2, 3 * standardErrors.sigma);
    expectNear(model.values.muJ, -0.7, 0.05);
    expectNear(model.values.lambda, 1 / 4, 0.05);
  });

  test("VG whose likelihood is unbounded is still recovered, with a warning", async () => {
    const truth = "VG(0.18, 0.012, -0.13, mu=0.08)";
    const result = fitted("VG", await simulatedReturns(truth, 3000));
    expectRecovered(result, truth);
    expect(result.warnings.join(" ")).toContain("infinite at its peak");
  });
});

test("progress only rises, from 0 to 1", async () => {
  const fractions = [...fit(parsePartialModel("VG"), await simulatedReturns(TRUTHS.VG, 500))].map((p) => p.fraction);
  expect(fractions.length).toBeGreaterThan(20);
  expect([0, ...fractions, 1]).toEqual([0, ...fractions, 1].sort((a, b) => a - b));
});
