import { finish } from "../../../../src/engine/core/steps";
import { historicalRisk, lossesOver } from "../../../../src/engine/estimation/diagnostics/historical-risk";
import { kupiec } from "../../../../src/engine/estimation/diagnostics/kupiec";
import { normalCdf, normalDensity } from "../../../../src/engine/numerics/normal";
import { fitReport } from "../../../../src/engine/services/fit-report";
import { expectNear } from "../../../support/near";
import { simulatedReturns } from "../../../support/simulated-returns";

const Z99 = 2.3263478740408408;

test("historical VaR is exceeded in the given share of cases, and CVaR is their mean", () => {
  const losses = lossesOver(
    Array.from({ length: 100 }, (_, i) => -(i + 1)),
    1,
  );
  expect(historicalRisk(losses, 0.9).valueAtRisk).toBe(90);
  expectNear(historicalRisk(losses, 0.9).conditional, 95.5, 1e-12);
  expectNear(historicalRisk(losses, 0.975).conditional, (100 + 99 + 98 / 2) / 2.5, 1e-12);
  expect(historicalRisk(losses, 0.999)).toEqual({});
});

test("losses over several periods come from overlapping runs", () => {
  expect([...lossesOver([1, -2, -4, 8], 2)]).toEqual([6, 1, -4]);
  expect(lossesOver([1, -2], 5)).toHaveLength(0);
});

// The counts that Kupiec (1995) does not reject at 5%.
test.each([
  [1000, 0.99, 5, 16],
  [1000, 0.95, 38, 64],
  [510, 0.975, 7, 20],
])("in %d returns at %d, Kupiec's test accepts from %d to %d breaches", (count, confidence, fewest, most) => {
  const accepted = [fewest - 1, fewest, most, most + 1].map((breaches) => kupiec(breaches, count, confidence) > 0.05);
  expect(accepted).toEqual([false, true, true, false]);
});

test("Kupiec's test has a value for no breach at all", () => {
  expectNear(kupiec(0, 250, 0.99), 2 * normalCdf(-Math.sqrt(-500 * Math.log(0.99))), 1e-12);
});

test("the report of a given normal law has that law's risk, breaches, density and quantiles", async () => {
  const returns = await simulatedReturns("NIG(0.2, 0.02, -0.1)", 700, { periodsPerYear: 52 });
  const model = "BS(sigma=0.2, location=0)";
  const report = finish(fitReport({ model, returns, method: "mle", periodsPerYear: 52 }));
  const week = 0.2 / Math.sqrt(52);
  const { mean, deviation } = report.sampleMoments;

  const month = report.risks.find(({ periods, confidence }) => periods === 4 && confidence === 0.99);
  expectNear(month.model.valueAtRisk, 2 * week * Z99, 1e-12);
  expectNear(month.model.conditional, (2 * week * normalDensity(Z99)) / 0.01, 1e-11);
  expectNear(month.normal.valueAtRisk, 2 * deviation * Z99 - 4 * mean, 1e-12);
  const backtest = report.backtests.find(({ confidence }) => confidence === 0.99);
  expect(backtest.model.count).toBe(returns.filter((value) => value < -week * Z99).length);

  expectNear(
    report.bins.reduce((area, { from, to, density }) => area + (to - from) * density, 0),
    1,
    1e-12,
  );
  for (const { from, to, modelDensity } of report.bins)
    expectNear(modelDensity, normalDensity((from + to) / 2 / week) / week, 1e-9);
  expect([report.quantiles[0].observed, report.quantiles.at(-1).observed]).toEqual([
    Math.min(...returns),
    Math.max(...returns),
  ]);
  for (const { rank, model } of report.quantiles) expectNear(normalCdf(model / week), (rank - 0.5) / 700, 1e-10);
});
