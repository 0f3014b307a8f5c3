import { blackPrice } from "../../../../src/engine/curves/black";
import { first, LEVY } from "../../../support/formulas";
import { expectNear } from "../../../support/near";

const slope = (f, at, step) => (f(at + step) - f(at - step)) / (2 * step);

describe("a European with cash dividends", () => {
  const dividends = [
    [0.2, 2],
    [0.7, 3],
    [1.5, 50],
  ];
  const price = ({ spot = 100, rate = 0.05, elapsed = 0, vol = 0.25 }) => {
    const years = 1 - elapsed;
    const escrowed = spot - 2 * Math.exp(-rate * (0.2 - elapsed)) - 3 * Math.exp(-rate * (0.7 - elapsed));
    const forward = escrowed * Math.exp((rate - 0.01) * years);
    return Math.exp(-rate * years) * blackPrice("put", forward, 95, vol * Math.sqrt(years));
  };

  test.each([
    ["delta", "spot", 100, 1e-3],
    ["theta", "elapsed", 0, 1e-5],
    ["rho", "rate", 0.05, 1e-5],
    ["vega", "vol", 0.25, 1e-5],
  ])("has the %s of Black's formula on the escrowed spot", async (name, key, at, step) => {
    const expected = slope((moved) => price({ [key]: moved }), at, step);
    expectNear(await first(LEVY.GREEK(name, "BS(0.25)", "put", 100, 95, 1, 0.05, 0.01, dividends)), expected, 1e-7);
  });
});
