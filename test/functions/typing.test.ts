import { first, LEVY } from "../support/formulas";
import { expectNear } from "../support/near";

const BS = "BS(0.2)";
const call = (model) => first(LEVY.CALL(model, 100, 100, 1, 0.05));
const refusal = (words) => ({ code: "#VALUE!", message: expect.stringContaining(words) });

describe("a point that may mark thousands", () => {
  test.each([
    ["4.000", () => LEVY.PUT(BS, "4.000", 4000, 1, 0.03)],
    ["1.250", () => LEVY.IMPVOL("1.250", "call", 4000, 3000, 1, 0.03)],
    ["3.000", () => LEVY.PRICE(BS, "down-and-out call(3.000)", 4000, 4000, 1, 0.03)],
    ["4.100", () => LEVY.GREEK("delta", BS, "asian call(fixings=2, average=4.100)", 4000, 4000, 1, 0.03)],
    ["1.000", () => LEVY.EXOTIC(BS, "down-and-in call(barrier=3000, rebate=1.000)", 4000, 4000, 1, 0.03)],
    ["1.500", () => LEVY.PRICE(BS, "call", 70000, 70000, 1, 0.03, 0, null, [[0.5, "1.500"]])],
    ["100.000", () => LEVY.EXOTIC(BS, "asian call", 100, 100, 1, 0.03, 0, "paths=100.000")],
    ["1.000", () => LEVY.SIMULATE(BS, 100, 1, "1.000", 2)],
    ["4.000", () => LEVY.VAR(BS, 0.99, 1, "4.000")],
    ["1,250", () => LEVY.CALL("MERTON(sigma=0.2, lambda=1,250, muJ=0, sigmaJ=0.01)", 100, 100, 1, 0.03)],
  ])("%s is refused, and quoted", async (text, formula) => {
    const result = await first(Promise.resolve().then(formula));
    expect(result).toMatchObject(refusal(`"${text}": could be`));
  });

  test("spoils its own cell only", async () => {
    const [[doubtful], [sure]] = await LEVY.CALL(BS, 4000, [["4.000"], ["4000"]], 1, 0.03);
    expect(doubtful).toMatchObject(refusal("4.000"));
    expectNear(sure, 376.53613535412, 1e-8);
  });

  test("is a decimal point where thousands make no sense", async () => {
    const price = (barrier, years) =>
      LEVY.EXOTIC(BS, `up-and-out call(barrier=${barrier})`, 1.1, 1.1, years, 0.03, 0, "paths=200");
    expect(await price("1.250", "1.000")).toEqual(await price(1.25, 1));
    const paying = (amount) => LEVY.PRICE(BS, "call", 100, 100, 1, 0.03, 0, null, [[0.5, amount]]);
    expect(await paying("1.500")).toEqual(await paying(1.5));
  });

  test("in a chain's options, is judged by the strikes", async () => {
    const chain = (unit) => [
      ["expiry", "type", "strike", "price"],
      ...[
        [3.9, 0.3],
        [4, 0.24],
        [4.1, 0.19],
      ].map(([strike, price]) => ["2025-06-20", "call", strike * unit, price * unit]),
    ];
    const read = (unit, options) => first(LEVY.CHAIN(chain(unit), "2025-01-02", `rate=0.03, ${options}`));
    expect(await read(1000, "spot=4.000")).toMatchObject(refusal('spot="4.000"'));
    expect(await read(1000, "spot=4000, minStrike=3.950")).toMatchObject(refusal('minStrike="3.950"'));
    expect(await read(1, "spot=4.000, minStrike=3.950")).toBe("expiry");
  });
});

describe("a comma that may be a decimal mark", () => {
  test.each([
    ["CGMY(1,5,5,0,5)", "0,5"],
    ["MERTON(0,2, 1, -0.1, 0.1)", "0,2"],
    ["VG(0.12, 0,2, -0.14)", "0,2"],
    ["HESTON(0.04, 1,5, 0.04, 0.5, -0.7)", "1,5"],
    ["KOU(0.2, 1, 0.3, 25, 12,5)", "12,5"],
    ["NIG(0.2, 0.3, -0,1)", "-0,1"],
  ])("%s is refused", async (model, pair) => expect(await call(model)).toMatchObject(refusal(`"${pair}"`)));

  test.each([
    ["CGMY(1,5,5,0.5)", "CGMY(C=1, G=5, M=5, Y=0.5)"],
    ["CGMY(1,5,5,0.5,0.08)", "CGMY(C=1, G=5, M=5, Y=0.5)"],
    ["KOU(0.2,1,0.3,25,12,0.08)", "KOU(0.2; 1; 0.3; 25; 12)"],
    ["KOU(0.2,1,0.3,25,12,0)", "KOU(0.2; 1; 0.3; 25; 12)"],
    ["MERTON(sigma=0,2, lambda=1,250, muJ=0, sigmaJ=0,1)", "MERTON(0.2, 1.25, 0, 0.1)"],
  ])("%s keeps its value", async (model, same) => expectNear(await call(model), await call(same), 0));
});

describe("a volatility of 1,000% or more", () => {
  test.each(["BS(10)", "MERTON(0.2, 1, -10, 15)", "HESTON(400, 1.5, 400, 0.5, -0.7)"])(
    "%s has no price",
    async (model) => {
      expect(await call(model)).toMatchObject(refusal("volatility is"));
      expect(await first(LEVY.PRICE(model, "american put", 100, 100, 1, 0.05))).toMatchObject(refusal("volatility is"));
      expect(await first(LEVY.EXOTIC(model, "asian call", 100, 100, 1, 0.05))).toMatchObject(refusal("volatility is"));
    },
  );

  test("keeps its distribution, which opens no way to a price", async () => {
    expectNear(await first(LEVY.CDF("BS(30)", -450, 1)), 0.5, 1e-12);
    expect(await call("BS(30)")).toMatchObject(refusal("0.3 or 30%"));
  });

  test.each(["KOU(0.2, 1, 0.3, 25, 0.1)", "KOU(0.2, 1, 0.3, 1.01, 5)"])(
    "is not found in the rare jumps of %s",
    async (model) => expect(await call(model)).toBeGreaterThan(10),
  );
});

describe("limits of Greeks", () => {
  const greek = (name, model, type, strike, years) =>
    first(LEVY.GREEK(name, model, type, 100, strike, years, 0.05, 0.02));
  const MODELS = [BS, "KOU(0.15, 3, 0.3, 25, 12)", "NIG(0.16, 0.3, -0.18)", "HESTON(0.04, 1.5, 0.04, 0.5, -0.7)"];

  test.each(MODELS)("at expiry under %s, they are those of a moment before", async (model) => {
    for (const name of ["delta", "gamma", "theta", "rho", "vega"])
      for (const type of ["call", "put", "digital call", "digital put"])
        for (const strike of [90, 110])
          expectNear(await greek(name, model, type, strike, 0), await greek(name, model, type, strike, 1e-7), 1e-3);
  });

  test("theta at expiry pays for the jumps across the strike", async () => {
    const premium = (3 * 0.3 * 110 * (100 / 110) ** 25) / 24;
    expectNear(await greek("theta", MODELS[1], "call", 110, 0), -premium, 1e-8);
  });

  test("on the strike, only those that exist are given", async () => {
    expect(await greek("delta", BS, "put", 100, 0)).toBe(-0.5);
    expect(await greek("gamma", BS, "put", 100, 0)).toMatchObject({ code: "#N/A" });
  });

  test.each(["vega", "vanna", "volga"])("a %s too small to see is 0", async (name) => {
    for (const type of ["call", "digital put"]) {
      expectNear(await greek(name, BS, type, 50, 1 / 365), 0, 1e-12);
      expectNear(await greek(name, MODELS[3], type, 300, 1 / 8760), 0, 1e-12);
    }
    expectNear(await greek(name, "BS(5)", "call", 100, 100), 0, 1e-12);
  });
});

describe("a law whose price has no finite mean", () => {
  // A gamma clock of shape 1 gives an asymmetric Laplace law, here with rates 0.5 above 0 and 2 below.
  const LAPLACE = `VG(sigma=${Math.SQRT2}, nu=1, theta=1.5, location=0)`;

  test("has its distribution, moments and risk", async () => {
    expectNear(await first(LEVY.CDF(LAPLACE, 3, 1)), 1 - 0.8 * Math.exp(-1.5), 1e-12);
    expectNear(await first(LEVY.PDF(LAPLACE, -1, 1)), 0.4 * Math.exp(-2), 1e-12);
    expectNear(await first(LEVY.INV(LAPLACE, 0.999, 1)), 2 * Math.log(800), 1e-8);
    expectNear(await first(LEVY.CVAR(LAPLACE, 0.99, 1)), Math.log(20) / 2 + 0.5, 1e-8);
    expectNear(await first(LEVY.CVAR(LAPLACE, 0.99, 1, 100)), 100 - (200 / 3) * Math.sqrt(0.05), 1e-8);
    expectNear((await LEVY.MOMENTS(LAPLACE, 1))[0][1], 1.5, 1e-10);
    expect(await first(LEVY.CVAR(LAPLACE, 0.99, 1, 100, 100, "call"))).toMatchObject({ code: "#N/A" });
  });

  test.each([
    ["KOU(sigma=0.2, lambda=1, p=0.5, etaUp=0.4, etaDown=0.4, location=0)", "etaUp=0.4"],
    ["KOU(sigma=0.2, lambda=1, p=0.5, etaUp=1, etaDown=1, location=0)", "etaUp=1"],
    ["CGMY(C=1, G=0.5, M=0.5, Y=0, location=0)", "M=0.5"],
    ["NTS(alpha=0.7, sigma=3, nu=1, theta=0, location=0)", "no finite mean"],
    ["NIG(alpha=0.5, beta=0, delta=1, location=0)", "no finite mean"],
  ])("%s is symmetric, and has no price", async (model, cause) => {
    const [[below], [above]] = await LEVY.CDF(model, [[-2], [2]], 1);
    expectNear(below + above, 1, 1e-12);
    expect(below).toBeGreaterThan(0.01);
    expect(await call(model)).toMatchObject(refusal(cause));
    expect(await first(LEVY.CDF(model.replace("location", "mu"), 0, 1))).toMatchObject({ code: "#VALUE!" });
  });
});
