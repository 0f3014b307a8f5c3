import { finish } from "../../../src/engine/core/steps";
import { parseModel, parsePartialModel } from "../../../src/engine/io/models/parse-model";
import { value } from "../../../src/engine/pricing/value";
import { vegas } from "../../../src/engine/services/books";
import { calibrateSurface } from "../../../src/engine/services/calibrations";
import { readAmerican, TODAY } from "../../support/american-chain";
import { expectNear } from "../../support/near";
import { madeUpChain } from "../quotes/american/made-up-chains";

const TRUTH = "NIG(sigma=0.22, nu=0.25, theta=-0.25)";
const calibrate = (model, chain) => finish(calibrateSurface(parsePartialModel(model), chain));

test.each(["exercise=american, rate=0.05", "exercise=american"])("a NIG chain gives back its market: %s", (options) => {
  const chain = readAmerican(madeUpChain("nig"), options);
  const { model, carries, curves, warnings } = calibrate("NIG", structuredClone(chain));
  const { sigma, nu, theta } = parseModel(model).values;
  expectNear(sigma, 0.22, 5e-4);
  expectNear(nu, 0.25, 3e-3);
  expectNear(theta, -0.25, 2e-3);
  expect(warnings).toEqual([]);
  for (const { years, rate, forward } of carries) {
    expectNear(rate, 0.05, 3e-4);
    expectNear(forward, 100 * Math.exp(0.04 * years), 0.02);
  }
  // A put in the money, which the fit never saw.
  const { mid } = chain.contracts.find((one) => one.expiry === TODAY + 365 && one.type === "put" && one.strike === 110);
  const put = { kind: "american", type: "put", strike: 110, years: 1 };
  expectNear(finish(value(put, { model: parseModel(model), curves })).value, mid, 0.01);
});

test("the true model is scored with its own premiums, and its vegas need no refit", () => {
  const options = "exercise=american, rate=0.05";
  expect(calibrate(TRUTH, readAmerican(madeUpChain("nig"), options)).errors.rmse).toBeLessThan(0.005);
  const book = [[1, "american put", 100, "1y"]];
  const request = { book, model: [[TRUTH]], chain: madeUpChain("nig"), valuationDate: null, options: [[options]] };
  expect(finish(vegas(request)).warnings).toEqual([]);
});

test("a model without Americans keeps Black's premiums, and says so", () => {
  const model = "BNS(v0=0.05, lambda=1, a=1, b=20, rho=-1)";
  const { warnings } = calibrate(model, readAmerican(madeUpChain("black"), "exercise=american, rate=0.05"));
  expect(warnings).toContainEqual(expect.stringContaining("BNS prices no Americans"));
});
