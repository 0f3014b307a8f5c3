import { finish } from "../../../../src/engine/core/steps";
import { cappedLikelihood, likelihood } from "../../../../src/engine/estimation/criteria/likelihood";
import { logLikelihood } from "../../../../src/engine/estimation/diagnostics/log-likelihood";
import { sampleOf } from "../../../../src/engine/estimation/sample/sample";
import { spreadTies } from "../../../../src/engine/estimation/sample/ties";
import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { distributionOf } from "../../../../src/engine/risk/distribution";
import { expectNear } from "../../../support/near";
import { simulatedReturns } from "../../../support/simulated-returns";

const dayOf = (text) => distributionOf(parseModel(text), 1 / 252);
const lossOf = (criterion, { inverter, drift }) => criterion({ law: inverter.law, drift }).loss;

test.each([
  "MERTON(0.09, 90, -0.002, 0.017)",
  "MERTON(0.1, 3, -0.08, 0.01)",
  "KOU(0.07, 200, 0.5, 130, 110)",
  "VG(0.18, 0.005, -0.13)",
  "VG(0.18, 0.008, -0.13)",
  "NIG(0.05, 0.0001, 15)",
  "CGMY(1.6, 37, 48, 0.8)",
  "CGMY(0.01, 10, 30, 1.6)",
])("the interpolated log-likelihood of %s is close to the exact one", async (model) => {
  const sample = sampleOf(await simulatedReturns(model, 2000));
  const exact = finish(logLikelihood(dayOf(model), sample.sorted));
  expectNear(-lossOf(likelihood(sample), dayOf(model)), exact, 0.005);
});

test("a pole on one return raises the likelihood, but not the criteria of a search", async () => {
  const sample = sampleOf(await simulatedReturns("BS(0.2)", 50));
  const [lower, upper] = sample.sorted.subarray(24);
  const [onIt, beside] = [lower + 1e-14, (lower + upper) / 2].map((peak) =>
    dayOf(`VG(0.2, 0.02, 0, location=${252 * peak})`),
  );
  const exact = (day) => finish(logLikelihood(day, sample.sorted));
  expect(exact(onIt)).toBeGreaterThan(exact(beside) + 5);
  for (const criterion of [likelihood(sample), cappedLikelihood(sample)]) {
    expect(lossOf(criterion, onIt)).toBeGreaterThan(lossOf(criterion, beside));
  }
});

test("spreading ties parts them, and keeps the mean and the deviation", async () => {
  const sample = sampleOf((await simulatedReturns("BS(0.2)", 500)).map((value) => Number(value.toFixed(2))));
  const spread = spreadTies(sample);
  expect(new Set(spread.sorted).size).toBe(500);
  expectNear(spread.mean, sample.mean, 1e-15);
  expectNear(spread.deviation, sample.deviation, 1e-15);
});
