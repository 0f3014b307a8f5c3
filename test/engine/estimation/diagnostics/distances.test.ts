import { finish } from "../../../../src/engine/core/steps";
import { distances } from "../../../../src/engine/estimation/diagnostics/distances";
import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { normalCdf } from "../../../../src/engine/numerics/normal";
import { distributionOf } from "../../../../src/engine/risk/distribution";
import { expectNear } from "../../../support/near";
import { simulatedReturns } from "../../../support/simulated-returns";

const STANDARD_NORMAL = distributionOf(parseModel("BS(sigma=1, location=0)"), 1);
const measured = (values) => finish(distances(STANDARD_NORMAL, Float64Array.from(values).sort()));

test("returns that are all 0 lie E|Z| from the standard normal law", () => {
  const { ks, wasserstein } = measured([0, 0, 0]);
  expectNear(ks, 0.5, 1e-12);
  expectNear(wasserstein, Math.sqrt(2 / Math.PI), 1e-12);
});

test.each([
  ["the same law", "BS(sigma=16, location=0)", 400, (value) => value],
  ["a shifted, skewed one", "NIG(sigma=10, nu=0.002, theta=-60, location=90)", 400, (value) => value],
  ["rounded values", "BS(sigma=16, location=0)", 400, Math.round],
  ["a handful", "BS(sigma=16, location=0)", 5, (value) => value],
])("the distances match a sum over a fine grid, for %s", async (_, model, count, rounding) => {
  const sorted = (await simulatedReturns(model, count)).map(rounding).sort((a, b) => a - b);
  const gaps = sorted.flatMap((value, i) => [normalCdf(value) - i / count, (i + 1) / count - normalCdf(value)]);
  const step = 1e-4;
  let area = 0;
  for (let x = -10 + step / 2, below = 0; x < 10; x += step) {
    while (sorted[below] <= x) below++;
    area += step * Math.abs(normalCdf(x) - below / count);
  }
  const { ks, wasserstein } = measured(sorted);
  expectNear(ks, Math.max(...gaps), 1e-12);
  expectNear(wasserstein, area, step / 2);
});
