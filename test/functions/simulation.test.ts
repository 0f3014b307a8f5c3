import { blackPrice } from "../../src/engine/curves/black";
import { normalCdf, normalDensity } from "../../src/engine/numerics/normal";
import { cumulative } from "../../src/functions/formulas/distribution";
import { priceOfType } from "../../src/functions/formulas/prices";
import { exotic, simulate } from "../../src/functions/formulas/simulation";
import { cell, cellError, cells } from "../support/functions";
import { errorsFrom, meanAndError, MOST_ERRORS } from "../support/sampling";

const BS = "BS(sigma=0.25)";
const VG = "VG(sigma=0.12, nu=0.2, theta=-0.14)";
const ATS = "ATS(alpha=0.5, t=[0.25, 1], sigma=[0.15, 0.15], k=[0.25, 1], eta=[12, 6])";
const HESTON = "HESTON(v0=0.09, kappa=1.5, theta=0.04, xi=0.6, rho=-0.7)";

describe("SIMULATE", () => {
  test("gives steps + 1 rows, the first being the spot, and a column for each path", async () => {
    const rows = await cells(simulate, VG, 100, 1, 4, 3, 0.05);
    expect(rows.map((row) => row.length)).toEqual([3, 3, 3, 3, 3]);
    expect(rows[0]).toEqual([100, 100, 100]);
    expect(new Set(rows.slice(1).flat()).size).toBe(12);
  });

  test("a path depends on the seed alone, and not on how many are asked for", async () => {
    const last = async (paths, options) => (await cells(simulate, ATS, 100, 1, 5, paths, 0, 0, options))[5].slice(0, 3);
    expect(await last(20_000, "seed=1")).toEqual(await last(3));
    expect(await last(3, "seed=2")).not.toEqual(await last(3));
  });

  test("with a rate, every row grows at the rate less the dividend, whatever the model's drift", async () => {
    const rows = await cells(simulate, ATS.replace(")", ", mu=0.5)"), 100, 2, 4, 10_000, 0.08, 0.02);
    for (const date of [1, 2, 3, 4])
      expect(errorsFrom(rows[date], 100 * Math.exp(0.03 * date))).toBeLessThan(MOST_ERRORS);
  });

  test.each(["mu=0.2", "location=0.3"])("without a rate, returns follow CDF under %s", async (drift) => {
    const model = VG.replace(")", `, ${drift})`);
    const [, , finals] = await cells(simulate, model, 100, 1, 2, 10_000);
    const below = finals.map((final) => Number(Math.log(final / 100) <= 0.17));
    expect(errorsFrom(below, await cell(cumulative, model, 0.17, 1))).toBeLessThan(MOST_ERRORS);
  });

  test("Heston's variance starts at v0 and reverts to theta", async () => {
    const rows = await cells(simulate, HESTON, 100, 1, 2, 10_000, 0, 0, "output=variance");
    expect(rows[0][0]).toBe(0.09);
    expect(Math.min(...rows[2])).toBeGreaterThanOrEqual(0);
    expect(errorsFrom(rows[1], 0.04 + 0.05 * Math.exp(-0.75))).toBeLessThan(MOST_ERRORS);
  });

  test("BNS's variance settles to its gamma law", async () => {
    const model = "BNS(v0=0.5, lambda=4, a=2, b=40, rho=-1)";
    const [, finals] = await cells(simulate, model, 100, 5, 1, 10_000, 0, 0, "output=variance");
    // Gamma(2, rate 40) has the mean 0.05, and P(v > 0.05) = 3·exp(−2).
    expect(errorsFrom(finals, 0.05)).toBeLessThan(MOST_ERRORS);
    expect(
      errorsFrom(
        finals.map((v) => Number(v > 0.05)),
        3 * Math.exp(-2),
      ),
    ).toBeLessThan(MOST_ERRORS);
  });

  test.each(["BS(0)", "HESTON(0, 1, 0, 0.5, -0.5)", "CGMY(0, 5, 10, 0.5)"])("%s follows the forward", async (model) => {
    const rows = await cells(simulate, model, 100, 1, 2, 1, 0.1);
    rows.forEach(([value], date) => expect(value).toBeCloseTo(100 * Math.exp(0.05 * date), 10));
  });

  test("no time leaves the spot where it is, and a blank argument leaves the cell empty", async () => {
    expect(await cells(simulate, HESTON, 100, 0, 2, 1, 0.05)).toEqual([[100], [100], [100]]);
    expect(await cells(simulate, VG, "", 1, 2, 1)).toEqual([[""]]);
  });

  test.each([
    [[VG, 100, 1, 1000, 1e6], "the limit is 2000000"],
    [[VG, 100, 1, 1e9, 1], "limit of 100000"],
    [[ATS, 100, 1, 20_000, 1], "limit of 10000"],
    [["MERTON(0.1, 1e9, 0, 1e-5)", 100, 1, 1, 1], "the limit is 2000000"],
    [[VG, 100, 1, 2.5, 1], "steps=2.5"],
    [[VG, 100, 1, 2, 0], "paths=0"],
    [[VG, -1, 1, 2, 1], "spot=-1"],
    [[VG, 100, 1, 2, 1, 5], "rate=5"],
    [[VG, 100, 1, 2, 1, null, 0.02], "needs a rate"],
    [[VG, 100, 1, 2, 1, 0, 0, "output=variance"], "no variance process"],
    [[HESTON, 100, 1, 2, 1, 0, 0, "scheme=inversion"], "drawn by qe"],
    [[VG, 100, 1, 2, 1, 0, 0, "epsilon=0.01"], "scheme=truncation"],
    [[VG, 100, 1, 2, 1, 0, 0, "sead=3"], "unknown option"],
    [[VG, 100, 1, 2, 1, 0, 0, "seed=0.5"], "seed=0.5"],
  ])("refuses %j", async (values, words) => {
    expect(await cell(simulate, ...values)).toEqual(cellError("#VALUE!", words));
  });

  test("a law that inversion cannot tabulate is said to be so", async () => {
    const lattice = "MERTON(sigma=0, lambda=1, muJ=-0.3, sigmaJ=0)";
    expect(await cell(simulate, lattice, 100, 1, 2, 1, 0, 0, "scheme=inversion")).toEqual(cellError("#N/A", "atoms"));
  });
});

describe("EXOTIC", () => {
  const [rate, dividend] = [0.05, 0.02];
  const priceOf = async (model, payoff, strike, options = "steps=12, paths=20000") =>
    (await cells(exotic, model, payoff, 100, strike, 1, rate, dividend, options))[0];
  const vanilla = (model, type, strike) => cell(priceOfType, model, type, 100, strike, 1, rate, dividend);

  test.each([
    ["call", 1],
    ["put", -1],
  ])("a geometric Asian %s under BS matches its closed form", async (type, sign) => {
    const n = 12;
    const mean = ((rate - dividend - 0.25 ** 2 / 2) * (n + 1)) / (2 * n);
    const deviation = 0.25 * Math.sqrt(((n + 1) * (2 * n + 1)) / (6 * n * n));
    const d = (Math.log(100 / 102) + mean) / deviation;
    const forward = 100 * Math.exp(mean + deviation ** 2 / 2);
    const truth = sign * Math.exp(-rate) * (forward * normalCdf(sign * (d + deviation)) - 102 * normalCdf(sign * d));
    const [value, error] = await priceOf(BS, `geometric asian ${type}`, 102, "steps=12");
    expect(Math.abs(value - truth)).toBeLessThan(MOST_ERRORS * error);
    expect(error).toBeLessThan(0.004 * truth);
  });

  test("a down-and-out call of two dates under BS is the mean of the Black calls that survive the first", async () => {
    const [deviation, growth, width] = [0.25 * Math.SQRT1_2, Math.exp((rate - dividend) / 2), 0.002];
    let truth = 0;
    for (let z = Math.log(0.95 / growth) / deviation + deviation / 2 + width / 2; z < 8; z += width) {
      const forward = 100 * growth ** 2 * Math.exp(deviation * z - deviation ** 2 / 2);
      truth += Math.exp(-rate) * normalDensity(z) * width * blackPrice("call", forward, 100, deviation);
    }
    const [value, error] = await priceOf(BS, "down-and-out call(barrier=95)", 100, "steps=2");
    expect(Math.abs(value - truth)).toBeLessThan(MOST_ERRORS * error);
  });

  describe.each([VG, ATS, HESTON])("under %s", (model) => {
    test.each([
      ["up", 115, "call", 100],
      ["up", 105, "put", 100],
      ["down", 92, "call", 100],
      ["down", 80, "put", 100],
      ["up", 120, "call", 400],
    ])("%s-and-in and -out at %d sum to the vanilla %s struck at %d", async (side, level, type, strike) => {
      const both = ["in", "out"].map((way) => `${side}-and-${way} ${type}(barrier=${level})`);
      const [[knockIn], [knockOut]] = await Promise.all(
        both.map((text) => priceOf(model, text, strike, "steps=12, paths=1000")),
      );
      expect((knockIn + knockOut) / (await vanilla(model, type, strike))).toBeCloseTo(1, 10);
    });
  });

  const mean = (prices) => prices.reduce((sum, price) => sum + price) / prices.length;
  test.each([
    ["Asian call", (path) => mean(path.slice(1)) - 100],
    ["floating-strike Asian put", (path) => mean(path.slice(1)) - path[12]],
    ["lookback call", (path) => Math.max(...path) - 100],
    ["fixed strike lookback put", (path) => 100 - Math.min(...path)],
    ["floating lookback call", (path) => path[12] - Math.min(...path)],
    ["floating lookback put", (path) => Math.max(...path) - path[12]],
    ["Up and Out Call (115)", (path) => (Math.max(...path) < 115 ? path[12] - 100 : 0)],
    ["up-and-in put(barrier=103)", (path) => (Math.max(...path) >= 103 ? 100 - path[12] : 0)],
    ["down-and-knock-in barrier call option(barrier=97)", (path) => (Math.min(...path) <= 97 ? path[12] - 100 : 0)],
    ["down-and-out put(barrier=85)", (path) => (Math.min(...path) > 85 ? 100 - path[12] : 0)],
  ])("%s agrees with its definition on other paths, with no larger error", async (payoff, pays) => {
    const rows = await cells(simulate, VG, 100, 1, 12, 10_000, rate, dividend, "seed=9");
    const plain = meanAndError(rows[0].map((_, j) => Math.exp(-rate) * Math.max(pays(rows.map((row) => row[j])), 0)));
    const [value, error] = await priceOf(VG, payoff, 100);
    expect(Math.abs(value - plain.mean)).toBeLessThan(MOST_ERRORS * Math.hypot(error, plain.error));
    expect(error).toBeLessThan(plain.error);
  });

  test.each([
    ["average-strike Asian put", "floating asian put"],
    ["geometric average strike call", "floating geometric asian call"],
    ["average price put", "asian put"],
    ["lookback call strike floating", "floating lookback call"],
  ])("%s is another name for %s", async (name, usual) => {
    const [named, expected] = await Promise.all([name, usual].map((one) => priceOf(VG, one, 90, "steps=4, paths=100")));
    expect(expected[0]).toBeGreaterThan(0);
    expect(named).toEqual(expected);
  });

  test("the standard error is the scatter of the price over seeds", async () => {
    const seeds = Array.from({ length: 100 }, (_, seed) => `steps=4, paths=500, seed=${seed}`);
    const runs = await Promise.all(seeds.map((options) => priceOf(VG, "asian call", 100, options)));
    const scatter = meanAndError(runs.map(([value]) => value)).error * Math.sqrt(runs.length);
    expect(Math.abs(scatter / mean(runs.map(([, error]) => error)) - 1)).toBeLessThan(0.25);
  });

  test("the control variate makes an Asian of one date the vanilla exactly", async () => {
    const [value, error] = await priceOf(VG, "asian put(steps=1)", 95, "paths=100");
    expect(value).toBeCloseTo(await vanilla(VG, "put", 95), 10);
    expect(error).toBeLessThan(1e-7);
  });

  test("a European option gets its Fourier price, with no error", async () => {
    expect(await priceOf(VG, "digital put", 95)).toEqual([await vanilla(VG, "digital put", 95), 0]);
  });

  test("a barrier that the spot has already reached is touched", async () => {
    expect(await priceOf(VG, "down-and-out put(barrier=100)", 110)).toEqual([0, 0]);
    expect((await priceOf(VG, "up-and-in call(barrier=90)", 110))[0]).toBeCloseTo(await vanilla(VG, "call", 110), 10);
  });

  test("there is one date for each trading day unless told, and a floating strike may be blank", async () => {
    const over = (options) => cells(exotic, BS, "floating lookback put", 100, null, 0.25, 0, 0, options);
    expect(await over("paths=100")).toEqual(await over("paths=100, steps=63"));
  });

  test("at expiry an option is worth what it pays", async () => {
    expect(await cells(exotic, ATS, "asian call", 100, 90, 0, 0.05, 0, "paths=100")).toEqual([[10, 0]]);
  });

  test("paths that miss the tail which a call lives on give no price", async () => {
    const result = await cell(exotic, "BS(3)", "asian call", 100, 100, 30, 0, 0, "steps=2, paths=1000");
    expect(result).toEqual(cellError("#N/A", "miss the forward"));
  });

  test.each([
    ["cliquet call", "", 'payoff="cliquet call"'],
    ["asian", "", 'payoff="asian"'],
    ["asian call put", "", "write it as in"],
    ["asian digital call", "", "write it as in"],
    ["geometric lookback call", "", "write it as in"],
    ["asian strike call", "", "write it as in"],
    ["lookback strike call", "", "write it as in"],
    ["average lookback call", "", "write it as in"],
    ["barrier asian call", "", "write it as in"],
    ["down-and-out average put(barrier=80)", "", "write it as in"],
    ["down put(barrier=80)", "", "write it as in"],
    ["asian call(steps=3", "", "write it as in"],
    ["down-and-out put", "", "give its barrier"],
    ["down-and-out put(barrier=80%)", "", "not a share"],
    ["down-and-out put(barrier=80, bonus=1)", "", "unknown option"],
    ["asian call(barrier=80)", "", "only an up or a down"],
    ["asian call(steps=12)", "steps=52", "keep one"],
    ["asian call", "paths=10", "from 100"],
    ["asian call", "paths=1e8", "limit for all paths is 2000000000"],
  ])("refuses %s with the options %j", async (payoff, options, words) => {
    expect((await priceOf(VG, payoff, 100, options))[0]).toEqual(cellError("#VALUE!", words));
  });
});
