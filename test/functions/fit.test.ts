import { first, LEVY } from "../support/formulas";
import { CellError, cellError, column } from "../support/functions";
import { expectNear } from "../support/near";
import { simulatedReturns } from "../support/simulated-returns";

let returns, clean;
beforeAll(async () => {
  returns = await simulatedReturns("NIG(0.19, 0.013, -0.2)", 400);
  clean = await LEVY.FIT("NIG", column(returns));
});

test("the table has its labels in order, and standard errors beside the parameters only", () => {
  const moments = ["Mean", "Deviation", "Skewness", "ExcessKurtosis"].flatMap((name) => [
    `sample${name}`,
    `model${name}`,
  ]);
  const report = ["logLikelihood", "AIC", "BIC", "KS", "Wasserstein", "observations", "warning", ...moments];
  expect(clean.map(([label]) => label)).toEqual(["model", "sigma", "nu", "theta", "mu", ...report]);
  expect(clean.filter(([, , error]) => error !== "").map(([label]) => label)).toEqual(["sigma", "nu", "theta", "mu"]);
  expect(Object.fromEntries(clean)).toMatchObject({ observations: 400, warning: "" });
});

test("the whole table is a model, whose moments for one period it shows", async () => {
  const { model, modelMean, modelDeviation } = Object.fromEntries(clean);
  expect(await LEVY.VAR(clean, 0.99, 1 / 252)).toEqual(await LEVY.VAR(model, 0.99, 1 / 252));
  expect((await LEVY.MOMENTS(clean, 1 / 252)).flat()).toEqual(expect.arrayContaining([modelMean, modelDeviation]));
  expect(Object.fromEntries(await LEVY.FIT(clean, column(returns))).model).toBe(model);
});

test.each([
  ["a header", () => column(["Return", ...returns])],
  ["blanks at the ends, as zeros", () => column([0, 0, ...returns, 0, 0, 0])],
  ["a header, a blank first return and blanks after", () => column(["r", 0, ...returns, null, ""])],
  ["errors at the ends", () => column(["r", new CellError("#VALUE!"), ...returns, new CellError("#NUM!")])],
  ["gaps", () => column([...returns.slice(0, 9), "", "NA", null, ...returns.slice(9)])],
  ["one row", () => [["Return", ...returns]]],
  ["an empty column beside it", () => returns.map((value) => [0, value])],
  ["text with decimal commas", () => column(returns.map((value) => String(value).replace(".", ",")))],
  ["the newest first", () => column(returns.toReversed())],
])("a range with %s gives the same table", async (_, range) => {
  expect(await LEVY.FIT("nig", range())).toEqual(clean);
});

test("a zero between returns counts", async () => {
  expect(Object.fromEntries(await LEVY.FIT("BS", column(returns.with(9, 0)))).observations).toBe(400);
});

test("periodsPerYear only rescales time", async () => {
  const [daily, weekly] = [clean, await LEVY.FIT("NIG", column(returns), " MLE ", 52)].map(Object.fromEntries);
  expectNear(weekly.logLikelihood, daily.logLikelihood, 1e-3);
  expectNear((weekly.nu * 52) / (daily.nu * 252), 1, 0.01);
  expectNear(weekly.sigma ** 2 / 52 / (daily.sigma ** 2 / 252), 1, 0.01);
});

test.each([
  ["too few returns", () => ["VG", column(returns.slice(0, 19))], "at least 20 returns"],
  ["too many", () => ["VG", Array(250_010).fill([0.01])], "the limit is"],
  ["nothing", () => ["VG", column([0, 0, null])], "empty"],
  ["prices", () => ["VG", column(returns.map((value) => 4500 * Math.exp(value)))], "look like prices"],
  ["penny prices", () => ["VG", column(returns.map((value) => 0.002 * Math.exp(value)))], "look like prices"],
  ["percentages", () => ["VG", column(returns.map((value) => 100 * value))], "percentages"],
  ["equal returns", () => ["VG", column(returns.map(() => -0.01))], "every value is the same"],
  ["dates beside them", () => ["VG", returns.map((value, i) => [45_000 + i, value])], "one column"],
  ["a stray price", () => ["VG", column(returns.with(9, 4500))], "returns=4500"],
  ["a word among them", () => ["VG", column(returns.with(9, "split"))], 'returns="split": cell 10'],
  ["an error among them", () => ["VG", column(returns.with(9, new CellError("#DIV/0!")))], "cell 10"],
  ["a model that is not Lévy", () => ["HESTON", column(returns)], "only a Lévy model"],
  ["a pricing measure", () => ["VG(entropy=-1)", column(returns)], "entropy=-1"],
  ["an unknown method", () => ["VG", column(returns), "gmm"], 'method="gmm": use mle or ecf'],
  ["a period in place of their number", () => ["VG", column(returns), null, 1 / 252], "periodsPerYear=0.0039"],
])("FIT refuses %s", async (_, given, words) => {
  expect(await first(LEVY.FIT(...given()))).toEqual(cellError("#VALUE!", words));
});

describe("HILL", () => {
  const doubling = column(["r", 0.01, -0.16, 0.002, 0.04, -0.001, 0.08, -0.02, 0.003, -0.005]);

  test("it averages the logarithms over the next largest, for √n returns unless told", async () => {
    expectNear(await first(LEVY.HILL(doubling)), 2 * Math.LN2, 1e-15);
    const plot = (await LEVY.HILL(doubling, column([1, 2, 4]))).flat();
    [1, 1.5, 2.5].forEach((doublings, i) => expectNear(plot[i], doublings * Math.LN2, 1e-15));
  });

  test("it finds the index of Pareto losses", async () => {
    const losses = Array.from({ length: 10_000 }, (_, i) => 0.01 * ((((i * 3571) % 10_000) + 0.5) / 10_000) ** -0.4);
    expectNear(await first(LEVY.HILL(column(losses))), 0.4, 0.005);
  });

  test("it refuses prices, and a count that is out of range or reaches the zeros", async () => {
    expect(await first(LEVY.HILL(column([100, 101, 99, 102])))).toEqual(cellError("#VALUE!", "prices"));
    for (const count of [0, 1.5, 9])
      expect(await first(LEVY.HILL(doubling, count))).toEqual(cellError("#VALUE!", `count=${count}`));
    expect(await first(LEVY.HILL(column([0.01, 0, 0, -0.02]), 2))).toEqual(cellError("#N/A", "count=2"));
  });
});
