import { finish } from "../../../../src/engine/core/steps";
import { fit } from "../../../../src/engine/estimation/fit";
import { parsePartialModel } from "../../../../src/engine/io/models/parse-model";
import { simulatedReturns } from "../../../support/simulated-returns";

const TRUTH = "NIG(sigma=0.19, nu=0.013, theta=-0.2, mu=0.08)";
const warningOf = (model, returns, method = "mle") =>
  finish(fit(parsePartialModel(model), returns, method)).warnings.find((text) => text.includes("back-test"));

let returns;
beforeAll(async () => (returns = await simulatedReturns(TRUTH, 6000)));

test("a normal law on heavy tails gives its breaches, and names a model that is silent", () => {
  const mean = returns.reduce((sum, value) => sum + value) / 6000;
  const deviation = Math.sqrt(returns.reduce((sum, value) => sum + (value - mean) ** 2, 0) / 6000);
  const breaches = returns.filter((value) => value < mean - 2.326347874 * deviation).length;
  const warning = warningOf("BS", returns);
  expect(warning).toContain(`${breaches} breaches for 60 expected at 99%`);
  expect(warning).toMatch(/understates.*Fit NIG, which passes/);
  expect(warningOf("NIG", returns)).toBeUndefined();
});

test("mle is named only where it passes", async () => {
  expect(warningOf("BS", returns, "ecf")).toContain('Fit NIG by method "mle"');
  const crashes = await simulatedReturns("MERTON(sigma=0.15, lambda=1, muJ=-0.3, sigmaJ=0.01)", 6000);
  expect(warningOf("NIG", crashes, "ecf")).toMatch(/understates/);
});

test("a held value that spoils the VaR is to be let go", () => {
  expect(warningOf("NIG(sigma=0.5, nu=0.013, theta=-0.2)", returns)).toMatch(/overstates.*Fit NIG with nothing held/);
});
