import { fitSurface } from "../../../../src/engine/calibration/calibrate";
import { finish } from "../../../../src/engine/core/steps";
import { ADDITIVE } from "../../../../src/engine/models/families/additive";
import { formatModel } from "../../../../src/engine/models/format-model";
import { errorsOf, scoreSlice } from "../../../../src/engine/calibration/score";
import { readQuotes } from "../../../../src/engine/services/calibrations";
import { first, LEVY } from "../../../support/formulas";
import { MARKET, modelChain, TODAY } from "../../../support/model-chain";
import { blackValue, forwardAt, skewedVol, volChain } from "../../../support/vol-chain";

const BATES = "BATES(0.03, 1.5, 0.05, 0.6, -0.7, 0.8, -0.08, 0.08)";
const DAYS = [14, 91, 365];
const report = async (chain, options = null, model = "ADDITIVE") =>
  Object.fromEntries(await LEVY.CALIBRATE(model, chain, TODAY, options));
const smile = async (model, strikes, years) => (await LEVY.SMILE(model, 1, [strikes], years, 0))[0];
const largestGap = (a, b) => Math.max(...a.map((one, i) => Math.abs(one - b[i])));
const surfaceOf = (chain) => finish(readQuotes(chain, TODAY, {}));
const fit = (surface, start?) => finish(fitSurface({ family: ADDITIVE, values: {} }, surface, start)).model;

describe("on noisy quotes of another model", () => {
  const chain = modelChain(BATES, { days: DAYS, strikes: 61, noise: 0.1, halfSpread: 0.2 });
  let found;
  beforeAll(async () => (found = await report(chain)));

  test("it lies inside every spread, where ATS does not, and warns of nothing", async () => {
    expect([found.insideSpread, found.warning]).toEqual([1, ""]);
    expect((await report(chain, "objective=spread", "ATS")).insideSpread).toBeLessThan(0.8);
  });

  test("it keeps under half of the noise", async () => {
    const strikes = Array.from({ length: 30 }, (_, i) => 3610 + 23 * i);
    const calls = async (model) =>
      (await LEVY.CALL(model, MARKET.spot, [strikes], 91 / 365, MARKET.rate, MARKET.dividend))[0];
    const [own, truth] = [await calls(found.model), await calls(BATES)];
    const error = Math.hypot(...own.map((price, i) => price - truth[i])) / Math.sqrt(own.length);
    // The noise is a sine of amplitude 0.1.
    expect(error).toBeLessThan(0.1 / Math.SQRT2 / 2);
  });

  test.each([7, 14, 50, 365])("its density after %i days has one peak", async (days) => {
    const points = Array.from({ length: 160 }, (_, i) => 0.2 * Math.sqrt(days / 365) * (i / 20 - 5));
    const [densities] = await LEVY.PDF(found.model, [points], days / 365);
    const peaks = densities.filter((density, i) => density > densities[i - 1] && density > densities[i + 1]);
    expect(peaks).toHaveLength(1);
  });

  test("other noise leaves its far wings within half a point", async () => {
    const other = await report(modelChain(BATES, { days: DAYS, strikes: 61, noise: -0.1, halfSpread: 0.2 }));
    const [own, shaken] = await Promise.all([found, other].map(({ model }) => smile(model, [0.6, 0.7, 1.25], 0.25)));
    expect(largestGap(own, shaken)).toBeLessThan(0.005);
  });

  test("its paths price a barrier as its induction does", async () => {
    const terms = [found.model, "down-and-out call(barrier=90, steps=6)", 100, 100, 0.5, 0.03];
    const [[simulated, error]] = await LEVY.EXOTIC(...terms, 0, "paths=40000");
    expect(Math.abs(simulated - (await first(LEVY.PRICE(...terms))))).toBeLessThan(4 * error);
  });
});

test("where the quotes say nothing it follows ATS", async () => {
  const ats = "ATS(alpha=0.5, t=[0.2, 1], sigma=[0.15, 0.15], k=[0.2, 1], eta=[12, 6])";
  const { model } = await report(modelChain(ats, { days: [73, 365] }));
  const [own, truth] = await Promise.all([model, ats].map((one) => smile(one, [0.6, 0.75, 1.15, 1.25], 0.2)));
  expect(largestGap(own, truth)).toBeLessThan(0.01);
});

test.each([
  ["single prices", { halfSpread: 0 }, null],
  ["objective=vol", {}, "objective=vol"],
  ["objective=price", {}, "objective=price"],
])("it fits with %s", async (_, quotes, options) => {
  const { volRMSE, warning } = await report(modelChain(BATES, { days: DAYS, ...quotes }), options);
  expect(volRMSE).toBeLessThan(5e-4);
  expect(warning).toBe("");
});

test("three quotes of one expiry are fitted, with a warning of each", async () => {
  const { insideSpread, quotes, warning } = await report(
    modelChain(BATES, { days: [91], strikes: 7 }),
    "minStrike=3700, maxStrike=4200",
  );
  expect([insideSpread, quotes]).toEqual([1, 3]);
  expect(warning).toMatch(/^Too few quotes.*One expiry/);
});

test("a stale quote is named and moves no other, and the remedy works", async () => {
  const stale = Math.round(forwardAt(1) * Math.exp(-0.036 * 1.5));
  const chain = volChain((years, strike) => skewedVol(years, strike) + (years === 1 && strike === stale ? 0.03 : 0));
  const { insideSpread, quotes, warning } = await report(chain);
  expect(Math.round((1 - insideSpread) * quotes)).toBe(1);
  const [, named] = /hold an arbitrage.*such as (\S+),/.exec(warning);
  expect(named).toBe(`2026-12-09:P${stale}`);
  expect(await report(chain, `exclude=${named}`)).toMatchObject({ insideSpread: 1, warning: "" });
});

test("a smile that no additive process has is not blamed on an arbitrage", async () => {
  const frown = (years, strike) => 0.2 - (0.5 * Math.log(strike / forwardAt(years)) ** 2) / years;
  expect((await report(volChain(frown), "maxDays=200")).warning).toMatch(/misses.*No other model/);
});

test("the text fits a cell however many the expiries", async () => {
  const rows = Array.from({ length: 130 }, (_, i) => 2 + 5 * i).flatMap((days) =>
    [-0.15, 0, 0.12].flatMap((distance) => {
      const years = days / 365;
      const strike = Math.round(forwardAt(years) * Math.exp(distance * Math.sqrt(years)));
      return ["call", "put"].map((type) => [
        TODAY + days,
        type,
        strike,
        blackValue(type, strike, years, skewedVol(years, strike)),
      ]);
    }),
  );
  const options = `spot=${MARKET.spot}, exercise=european`;
  const { model, volRMSE, warning } = await report([["expiry", "type", "strike", "price"], ...rows], options);
  expect(model.length).toBeLessThanOrEqual(24_000);
  expect(volRMSE).toBeLessThan(1e-3);
  expect(warning).toContain("Only 120 of the 130 expiries");
}, 60_000);

test("held kinds of jump stay as they were given", async () => {
  const truth = "ADDITIVE(t=[0.2, 1], sigma=[0.1, 0.12], muJ=[0.04, -0.15], shape=[8, 2], lambda=[4, 0.3, 2, 0.5])";
  const chain = modelChain(truth, { days: [73, 365], halfSpread: 0.01 });
  const { muJ, shape, lambda } = await report(chain, null, "ADDITIVE(muJ=[0.04, -0.15], shape=[8, 2])");
  expect([muJ, shape]).toEqual(["[0.04, -0.15]", "[8, 2]"]);
  JSON.parse(lambda).forEach((rate, j) => expect(rate / [4, 0.3, 2, 0.5][j]).toBeCloseTo(1, 1));
});

test.each([
  ["ADDITIVE(t=[1])", "cannot hold t"],
  ["ADDITIVE(muJ=[0, 0.1])", "muJ[1]=0"],
  ["ADDITIVE(shape=[1, 8])", "needs one value"],
])("%s is refused", async (model, words) => {
  const { code, message } = await first(LEVY.CALIBRATE(model, volChain(), TODAY, null));
  expect([code, message]).toEqual(["#VALUE!", expect.stringContaining(words)]);
});

describe("from an earlier fit", () => {
  const surface = surfaceOf(modelChain(BATES, { days: DAYS }));

  test("the same quotes give the same text", () => {
    const model = fit(surface);
    expect(formatModel(fit(surface, model))).toBe(formatModel(model));
  });

  test("other quotes and expiries give what a first fit gives", () => {
    const later = surfaceOf(modelChain(BATES.replace("0.03", "0.04"), { days: [13, 45, 90, 364] }));
    const [warm, cold] = [fit(later, fit(surface)), fit(later)].map((model) =>
      later.slices.map((slice) => scoreSlice(model, slice)),
    );
    expect(errorsOf(warm).insideSpread).toBe(1);
    warm.forEach(({ impliedVols }, i) => expect(largestGap(impliedVols, cold[i].impliedVols)).toBeLessThan(1e-4));
  });
});
