import { normalCdf, normalDensity } from "../../src/engine/numerics/normal";
import { first, LEVY } from "../support/formulas";
import { cellError, column } from "../support/functions";
import { expectNear } from "../support/near";

const Z99 = 2.3263478740408408;
const BS = "BS(sigma=0.2, location=0.05)";

test("the VaR and CVaR of a short put match the lognormal closed forms", async () => {
  const level = 100 * Math.exp(0.05 - 0.2 * Z99);
  expectNear(await first(LEVY.VAR(BS, 0.99, 1, 100, 90, "put")), 90 - level, 1e-11);
  const meanInTail = (100 * Math.exp(0.07) * normalCdf(-Z99 - 0.2)) / 0.01;
  expectNear(await first(LEVY.CVAR(BS, 0.99, 1, 100, 90, "put")), 90 - meanInTail, 1e-10);
});

test("a day's CVaR at 99.99% under rare large jumps matches Merton's mixture of normals", async () => {
  const [sigma, lambda, muJ, sigmaJ, years, chance] = [0.023, 0.0034, -0.025, 0.59, 1 / 365, 1e-4];
  const model = `MERTON(${sigma}, ${lambda}, ${muJ}, ${sigmaJ}, location=0)`;
  const threshold = await first(LEVY.VAR(model, 1 - chance, years));
  let excess = 0;
  for (let n = 0, weight = Math.exp(-lambda * years); n < 5; weight *= (lambda * years) / ++n) {
    const deviation = Math.sqrt(sigma ** 2 * years + n * sigmaJ ** 2);
    const z = (-threshold - n * muJ) / deviation;
    excess += weight * deviation * (z * normalCdf(z) + normalDensity(z));
  }
  expectNear(await first(LEVY.CVAR(model, 1 - chance, years)), threshold + excess / chance, 1e-10);
});

test("a digital that rarely pays has no VaR, and its chance over the tail as CVaR", async () => {
  const strike = 100 * Math.exp(0.05 + 0.2 * Z99);
  expect(await LEVY.VAR(BS, [[0.95, 0.999]], 1, 100, strike, "digital call")).toEqual([[0, 1]]);
  expectNear(await first(LEVY.CVAR(BS, 0.95, 1, 100, strike, "digital call")), 0.01 / 0.05, 1e-12);
});

test("a confidence near 0 keeps its digits", async () => {
  expectNear(await first(LEVY.VAR(BS, normalCdf(-9), 1)), -(0.05 + 0.2 * 9), 1e-10);
});

test("a strike or type without what comes before it is refused", async () => {
  expect(await first(LEVY.VAR(BS, 0.99, 1, null, 90))).toEqual(cellError("#VALUE!", "strike=90"));
  expect(await first(LEVY.VAR(BS, 0.99, 1, 100, null, "put"))).toEqual(cellError("#VALUE!", 'type="put"'));
});

describe("MOMENTS", () => {
  test("of VG are Madan, Carr and Chang's", async () => {
    const [sigma, nu, theta, years] = [0.12, 0.2, -0.14, 0.5];
    const variance = (sigma ** 2 + theta ** 2 * nu) * years;
    const third = (2 * theta ** 3 * nu ** 2 + 3 * sigma ** 2 * theta * nu) * years;
    const fourth = (3 * sigma ** 4 * nu + 12 * (sigma * theta * nu) ** 2 + 6 * theta ** 4 * nu ** 3) * years;
    const expected = {
      mean: (0.3 + theta) * years,
      deviation: Math.sqrt(variance),
      skewness: third / variance ** 1.5,
      excessKurtosis: fourth / variance ** 2,
    };
    const rows = await LEVY.MOMENTS(`VG(${sigma}, ${nu}, ${theta}, location=0.3)`, years);
    expect(rows.map(([name]) => name)).toEqual(Object.keys(expected));
    for (const [name, value] of rows) expectNear(value, expected[name], 1e-13);
  });

  test("of a normal law have exactly no skewness or kurtosis", async () => {
    expect(Object.fromEntries(await LEVY.MOMENTS(BS, 2))).toMatchObject({ skewness: 0, excessKurtosis: 0 });
  });

  test("of Heston have the mean of its integrated variance", async () => {
    const integrated = 0.09 * 2 + ((0.04 - 0.09) * (1 - Math.exp(-3))) / 1.5;
    const { mean } = Object.fromEntries(await LEVY.MOMENTS("HESTON(0.04, 1.5, 0.09, 0.6, -0.7, mu=0.1)", 2));
    expectNear(mean, 0.2 - integrated / 2, 1e-14);
  });
});

describe("JUMPS", () => {
  test("has no density at a size too large to square", async () => {
    expect(await LEVY.JUMPS("VG(0.12, 0.2, -0.14)", [[1e300, -1e300]])).toEqual([[0, 0]]);
  });

  test.each([
    "MERTON(0, 2, -0.1, 0.15)",
    "KOU(0, 3, 0.3, 20, 12)",
    "NIG(0.2, 0.3, -0.2)",
    "NTS(0.3, 0.2, 0.3, 0.1)",
    "NTS(0.3, 0, 0.3, -0.2)",
    "VG5(0, -0.05, 0.1, 10, 0.25)",
    "CGMY(0.5, 6, 18, 1.2)",
    "ATSPOWER(0.5, 0.15, 1, 1, 6, -0.5)",
  ])("of %s carry the law's third cumulant", async (model) => {
    const sizes = Array.from({ length: 400 }, (_, i) => Math.exp(-20 + 0.06 * i)).flatMap((size) => [size, -size]);
    const densities = await LEVY.JUMPS(model, column(sizes), 0.7);
    const third = sizes.reduce((sum, x, i) => sum + 0.06 * Math.abs(x) * x ** 3 * densities[i][0], 0);
    const { deviation, skewness } = Object.fromEntries(await LEVY.MOMENTS(model, 0.7));
    expectNear(third, skewness * deviation ** 3, 1e-11 * Math.abs(third));
  });

  test("of BNS are exponential on the side of rho, and Heston has none", async () => {
    const [[down], [up]] = await LEVY.JUMPS("BNS(0.03, 2, 0.5, 20, -2)", column([-0.1, 0.1]));
    expectNear(down, 2 * 0.5 * 10 * Math.exp(-1), 1e-14);
    expect([up, await first(LEVY.JUMPS("HESTON(0.04, 1, 0.04, 0.5, -0.7)", 0.1))]).toEqual([0, 0]);
  });

  test("at 0 exist only where the density is continuous", async () => {
    expectNear(await first(LEVY.JUMPS("MERTON(0.2, 1, 0, 0.5)", 0)), Math.sqrt(2 / Math.PI), 1e-15);
    expect(await first(LEVY.JUMPS("VG(0.2, 0.2, 0)", 0))).toEqual(cellError("#N/A", "x=0"));
  });
});
