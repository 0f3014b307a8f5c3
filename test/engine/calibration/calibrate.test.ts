import { calibrateSurface } from "../../../src/engine/calibration/calibrate";
import { differentiateFit } from "../../../src/engine/calibration/differentiate-fit";
import { finish } from "../../../src/engine/core/steps";
import { readChain } from "../../../src/engine/io/chains/read-chain";
import { parseModel, parsePartialModel } from "../../../src/engine/io/models/parse-model";
import { CATALOGUE } from "../../../src/engine/models/catalogue";
import { formatModel } from "../../../src/engine/models/format-model";
import { europeanPrice } from "../../../src/engine/pricing/fourier/price";
import { first, LEVY } from "../../support/formulas";
import { cellError } from "../../support/functions";
import { modelChain, TODAY } from "../../support/model-chain";
import { expectNear } from "../../support/near";

const WIDE = "minDelta=0.02, maxDelta=0.98";
const HESTON = "HESTON(v0=0.03, kappa=2, theta=0.05, xi=0.7, rho=-0.65)";
const NIG = "NIG(sigma=0.16, nu=0.3, theta=-0.18)";

const surfaceOf = (chain, options = WIDE) => finish(readChain({ chain, valuationDate: TODAY, options: [[options]] }));
const report = async (model, chain, options = WIDE) =>
  Object.fromEntries(await LEVY.CALIBRATE(model, chain, TODAY, options));

function expectValuesNear(text, truth, share) {
  const { values } = parseModel(text);
  for (const [name, value] of Object.entries(parseModel(truth).values)) {
    [value].flat().forEach((one, i) => expectNear([values[name]].flat()[i], one, share * Math.abs(one)));
  }
}

/** A model in the form that a fit returns: knots on the chain's expiries, and VG5's scale tied to its shape. */
const TRUTHS = {
  VG5: "VG5(delta=-0.14, sigma=0.15, alpha=4, theta=0.25)",
  ATS: "ATS(0.5, [0.2, 0.4, 1], [0.15, 0.16, 0.16], [0.2, 0.35, 0.9], [12, 8, 5.5])",
  ATSCLOCK: "ATSCLOCK(0.5, 1, 1, 1, -0.5, [0.2, 0.4, 1], [0.005, 0.011, 0.025])",
};

describe.each(
  CATALOGUE.filter(({ fitsSpreads }) => !fitsSpreads).map((family) => [
    family.name,
    TRUTHS[family.name] ?? formatModel({ family, values: family.example }),
  ]),
)("%s", (name, truth) => {
  const days = parseModel(truth).values.t?.map((years) => Math.round(365 * years));

  test("is recovered from a noisy chain, with no starting values", async () => {
    const noise = 0.02;
    const { model, RMSE, insideSpread, warning } = await report(name, modelChain(truth, { days, noise }));
    expectValuesNear(model, truth, 0.05);
    expect(RMSE).toBeLessThan(noise);
    expect([insideSpread, warning]).toEqual([1, ""]);
  });
});

test.each(["objective=price", "objective=vol", "objective=spread", "optimizer=nelder-mead"])(
  "%s recovers an exact chain",
  async (option) => {
    expectValuesNear((await report("NIG", modelChain(NIG), `${WIDE}, ${option}`)).model, NIG, 1e-3);
  },
);

test("each objective is best by its own measure", async () => {
  const chain = modelChain(HESTON);
  const [byPrice, byVol] = [await report("VG", chain, "objective=price"), await report("VG", chain, "objective=vol")];
  expect(byPrice.RMSE).toBeLessThan(0.9 * byVol.RMSE);
  expect(byVol.volRMSE).toBeLessThan(0.9 * byPrice.volRMSE);
});

test("the spread objective follows the tight quotes", async () => {
  const tight = modelChain("BS(0.2)", { days: [91], halfSpread: 0.05 });
  const loose = modelChain("BS(0.3)", { days: [98], halfSpread: 5, strikes: 9 }).slice(1);
  expectNear((await report("BS", [...tight, ...loose], "objective=spread")).sigma, 0.2, 1e-4);
});

test("the result lists the model, its parameters and then the report, and is the same every time", async () => {
  const chain = modelChain(HESTON, { noise: 0.3 });
  const table = await LEVY.CALIBRATE("NIG(mu=0.05)", chain, TODAY);
  expect(table.map(([name]) => name).join(" ")).toBe(
    "model sigma nu theta mu RMSE MAPE volRMSE insideSpread quotes expiries valuationDate warning",
  );
  expect(Object.fromEntries(table)).toMatchObject({ mu: 0.05, expiries: 6, valuationDate: TODAY });
  expect(await LEVY.CALIBRATE("NIG(mu=0.05)", chain, TODAY)).toEqual(table);
  expect(await LEVY.CALL(table, 100, 100, 1, 0)).toEqual(await LEVY.CALL(table[0][1], 100, 100, 1, 0));
});

test.each([
  ["HESTON(kappa=1)", { kappa: 1 }],
  ["ATS(alpha=0)", { alpha: 0 }],
  ["ATS", { alpha: 0.5 }],
  ["ATSPOWER(beta=1, delta=-0.5)", { beta: 1, delta: -0.5 }],
  ["ATSCLOCK(delta=-0.3)", { delta: -0.3 }],
  ["VG5(theta=2)", { theta: 2 }],
])("%s holds what is given", async (model, held) => {
  expect(await report(model, modelChain(HESTON, { strikes: 9 }))).toMatchObject(held);
});

test("a model given in full is scored as it is", async () => {
  // Every quote is 0.25 above the model.
  const chain = modelChain(NIG).map((row, i) => (i === 0 ? row : [...row.slice(0, 3), row[3] + 0.25, row[4] + 0.25]));
  const { model, RMSE, warning } = await report(NIG, chain, "minPrice=2");
  expect([model, warning]).toEqual([NIG, expect.stringContaining("scored as it is")]);
  expectNear(RMSE, 0.25, 1e-8);
});

test("warnings name a bound, too few quotes and a lone expiry", async () => {
  expect((await report("HESTON(xi=0.1)", modelChain(HESTON))).warning).toMatch(/On a bound.*rho/);
  expect((await report("BATES", modelChain(HESTON, { days: [91, 182], strikes: 5 }))).warning).toContain(
    "Too few quotes",
  );
  expect((await report("ATSPOWER", modelChain(HESTON, { days: [91] }))).warning).toContain("One expiry");
});

test.each([
  ["VG(sigma=-1)", "", "sigma=-1"],
  ["ATS(sigma=0.2)", "", "cannot hold sigma"],
  ["ATSPOWER(beta=2)", "", "beta=2"],
  ["NIG", "optimiser=fast", "optimiser"],
])("%s with options %j is refused", async (model, options, words) => {
  expect(await first(LEVY.CALIBRATE(model, modelChain(NIG), TODAY, options))).toEqual(cellError("#VALUE!", words));
});

test.each(["ATS", "ATS(alpha=0)", "ATSCLOCK"])("%s fitted to arbitrage shows none on a fine grid", (held) => {
  // Noise, and a calendar inversion: the 60-day options are cheaper than the 45-day ones.
  const chain = [...modelChain(HESTON, { noise: 0.4 }), ...modelChain("NIG(0.1, 0.1, -0.1)", { days: [60] }).slice(1)];
  const model = parseModel(finish(calibrateSurface(parsePartialModel(held), surfaceOf(chain))).model);
  let earlier = [];
  for (let years = 0.005; years < 3; years *= 1.04) {
    const calls = Array.from({ length: 81 }, (_, i) =>
      europeanPrice(
        model,
        { type: "call", isDigital: false },
        { spot: 100, strike: 60 + i, years, rate: 0, dividend: 0 },
      ),
    );
    const butterflies = calls.slice(2).map((call, i) => call - 2 * calls[i + 1] + calls[i]);
    expect(Math.min(...butterflies, ...earlier.map((call, i) => calls[i] - call))).toBeGreaterThan(-1e-10);
    earlier = calls;
  }
});

test("a recalibration moves from a nearby model to the exact one, and keeps what it holds", () => {
  const surface = surfaceOf(modelChain(HESTON), `${WIDE}, minPrice=2`);
  const start = parseModel("HESTON(0.032, 2, 0.045, 0.6, -0.6)");
  const refit = (model, held) => finish(differentiateFit(model, surface, held, [() => 1])).model;
  expectValuesNear(formatModel(refit(start, ["kappa"])), HESTON, 1e-7);
  expect(refit(parseModel("ATSPOWER(0.25, 0.15, 1, 1, 6, -0.5)"), []).values.alpha).toBe(0.25);
});
