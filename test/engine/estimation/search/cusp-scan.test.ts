import { finish } from "../../../../src/engine/core/steps";
import { fit } from "../../../../src/engine/estimation/fit";
import { parsePartialModel } from "../../../../src/engine/io/models/parse-model";
import { simulatedReturns } from "../../../support/simulated-returns";

// The location is where the cusp lies. On this sample, a local search alone ends 2.8 lower.
test("a VG fit is as likely as the best of the fits that hold its cusp along a grid", async () => {
  const returns = await simulatedReturns("VG(sigma=0.18, nu=0.007, theta=-0.13, mu=0.08)", 2000, { seed: 6 });
  const likelihoodOf = (model) => finish(fit(parsePartialModel(model), returns)).logLikelihood;
  const profile = Array.from({ length: 9 }, (_, i) => likelihoodOf(`VG(location=${0.16 + 0.01 * i})`));
  expect(likelihoodOf("VG")).toBeGreaterThan(Math.max(...profile) - 0.5);
});
