// VEGAS where no method values an exotic, or where its method refuses.
import { normalCdf } from "../../src/engine/numerics/normal";
import { vegas } from "../../src/functions/formulas/hedging";
import { exotic } from "../../src/functions/formulas/simulation";
import { cell, cellError, cells } from "../support/functions";
import { BUCKETS, CHAIN, FLAT, modelOf, sumOf, vegasOf } from "../support/hedging";
import { MARKET, TODAY } from "../support/model-chain";
import { MOST_ERRORS } from "../support/sampling";
import { forwardAt, skewedVol, volChain } from "../support/vol-chain";

jest.mock("../../src/engine/pricing/value", () => {
  const actual = jest.requireActual("../../src/engine/pricing/value");
  const { NoAnswerError } = jest.requireActual("../../src/engine/core/errors");
  return {
    ...actual,
    *value(instrument, market, method) {
      if (!method && instrument.kind !== "european") throw new NoAnswerError("Too hard.");
      return yield* actual.value(instrument, market, method);
    },
  };
});

const { spot, rate, dividend } = MARKET;

test("a geometric Asian under BS has the value, delta and vega of its closed form", async () => {
  const closed = (level, sigma) => {
    const mean = ((rate - dividend - sigma ** 2 / 2) * 13) / 24;
    const deviation = sigma * Math.sqrt((13 * 25) / (6 * 144));
    const d = (Math.log(level / 4000) + mean) / deviation;
    return (
      Math.exp(-rate) * (level * Math.exp(mean + deviation ** 2 / 2) * normalCdf(d + deviation) - 4000 * normalCdf(d))
    );
  };
  const found = await vegasOf([[1, "geometric asian call(steps=12)", 4000, 1]], "BS(0.2)", FLAT);
  const vega = (closed(spot, 0.2001) - closed(spot, 0.1999)) / 0.0002;
  const truths = {
    value: closed(spot, 0.2),
    delta: closed(spot + 0.5, 0.2) - closed(spot - 0.5, 0.2),
    vega,
    "sensitivity sigma": vega,
  };
  for (const [label, truth] of Object.entries(truths)) {
    expect(Math.abs(found[label] - truth)).toBeLessThan(MOST_ERRORS * found.errors[label]);
    expect(found.errors[label]).toBeLessThan(0.02 * truth);
  }
});

test("an in and an out barrier together have exactly the risks of their vanilla", async () => {
  const model = await modelOf("BATES");
  const pair = ["in", "out"].map((way) => [1, `down-and-${way} put(barrier=3500, steps=4)`, 3900, 1]);
  const both = await vegasOf(pair, model, CHAIN, "paths=1000");
  const vanilla = await vegasOf([[1, "put", 3900, 1]], model);
  for (const label of Object.keys(vanilla).filter((one) => typeof vanilla[one] === "number"))
    expect(both[label]).toBeCloseTo(vanilla[label], 5);
});

test.each(["VG5", "CGMY", "HESTON", "BNS", "ATS", "ATSPOWER", "ATSCLOCK"])(
  "under %s the simulated risks of a lookback of one date are those of the vanilla that it equals",
  async (name) => {
    // That vanilla is struck at the spot and the control at the forward, so the paths must supply the difference.
    const model = await modelOf(name);
    const spread = [
      [1, "floating lookback call(steps=1)", "", 1.6],
      [-1, "call", forwardAt(1.6), 1.6],
    ];
    const found = await vegasOf(spread, model, CHAIN, "paths=10000");
    const truth = await vegasOf([[1, "call", spot, 1.6], spread[1]], model);
    for (const label of ["value", "vega", ...Object.keys(truth).filter((one) => one.startsWith("sensitivity"))])
      expect(Math.abs(found[label] - truth[label])).toBeLessThan(
        MOST_ERRORS * found.errors[label] + 0.02 * Math.abs(truth[label]),
      );
  },
);

test("vegas that drown in simulation noise get a warning", async () => {
  const found = await vegasOf(
    [[1, "up-and-out call(barrier=4400, steps=4)", 4000, 1]],
    await modelOf("BATES"),
    CHAIN,
    "paths=1000",
  );
  expect(found.warning).toContain("standard errors");
});

test.each(["NIG", "HESTON", "ATS"])("under %s a barrier's vega is that of EXOTIC on shifted chains", async (name) => {
  const payoff = "up-and-out call(barrier=4800, steps=6)";
  const found = await vegasOf([[1, payoff, 4000, 1]], await modelOf(name), CHAIN, "paths=10000");
  const pricesAt = async (shift) => {
    const model = await modelOf(
      name,
      volChain((years, strike) => skewedVol(years, strike) + shift),
    );
    return (await cells(exotic, model, payoff, spot, 4000, 1, rate, dividend, "paths=40000, seed=5"))[0];
  };
  const [[lower, error], [higher]] = [await pricesAt(-0.01), await pricesAt(0.01)];
  // Two independent prices would have 1.4 times this error, and common random numbers give about half.
  const noise = Math.hypot(found.errors.vega, error / 0.02);
  expect(Math.abs(found.vega - (higher - lower) / 0.02)).toBeLessThan(3 * noise);
  expect(found.vega).toBeLessThan(-5 * noise);
  expect(sumOf(found, BUCKETS) / found.vega).toBeCloseTo(1, 2);
});

test("what cannot be simulated either is named", async () => {
  const result = await cell(vegas, [[1, "american put", 4000, 1]], "BS(0.2)", FLAT, TODAY);
  expect(result).toEqual(cellError("#N/A", 'type="american put", expiry=1: Too hard.'));
});

test("too many paths are refused before the fit", async () => {
  const result = await cell(vegas, [[1, "asian call", 4000, 1]], "BNS", FLAT, TODAY, "paths=10000000");
  expect(result).toEqual(cellError("#VALUE!", "limit for paths times dates"));
});
