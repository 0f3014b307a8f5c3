import { blackPrice } from "../../../../src/engine/curves/black";
import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { normalCdf, normalDensity } from "../../../../src/engine/numerics/normal";
import { europeanGreek } from "../../../../src/engine/pricing/fourier/greeks";
import { europeanPrice } from "../../../../src/engine/pricing/fourier/price";
import { smile } from "../../../../src/engine/pricing/fourier/smile";
import { sensitivity } from "../../../../src/engine/services/prices";
import { expectNear } from "../../../support/near";

const terms = { spot: 100, strike: 108, years: 0.5, rate: 0.04, dividend: 0.01 };
const CALL = { type: "call", isDigital: false };
const ATS = parseModel("ATS(0.5, [0.25, 0.5, 1], [0.15, 0.16, 0.16], [0.25, 0.45, 1], [12, 8, 5.5])");
const slope = (f, at, step) => (f(at + step) - f(at - step)) / (2 * step);

test("Black–Scholes Greeks match their closed forms to 12 digits", () => {
  const { spot, strike, years, rate, dividend } = terms;
  const [sigma, root] = [0.3, Math.sqrt(years)];
  const d1 = (Math.log(spot / strike) + (rate - dividend + sigma ** 2 / 2) * years) / (sigma * root);
  const [asset, cash] = [
    spot * Math.exp(-dividend * years),
    strike * Math.exp(-rate * years) * normalCdf(d1 - sigma * root),
  ];
  const vega = asset * normalDensity(d1) * root;
  const expected = {
    delta: (asset * normalCdf(d1)) / spot,
    gamma: vega / (spot * spot * sigma * years),
    theta: (-vega * sigma) / (2 * years) - rate * cash + dividend * asset * normalCdf(d1),
    rho: years * cash,
    vega,
  };
  const model = parseModel(`BS(${sigma})`);
  for (const [name, value] of Object.entries(expected))
    expectNear(europeanGreek(name, model, CALL, terms), value, 1e-12 * Math.abs(value));
  expectNear(sensitivity("vol", model, CALL, terms), vega, 1e-10 * vega);
});

describe.each(["call", "put"])("a digital %s", (type) => {
  const digital = { type, isDigital: true };
  const model = parseModel("BATES(0.04, 1.5, 0.04, 0.6, -0.7, 0.4, -0.12, 0.18)");

  test.each(["delta", "gamma", "theta", "rho"])("has the %s of a tight spread", (name) => {
    const spread = slope(
      (strike) => europeanGreek(name, model, { type, isDigital: false }, { ...terms, strike }),
      terms.strike,
      1e-3,
    );
    expectNear(europeanGreek(name, model, digital, terms), type === "call" ? -spread : spread, 1e-6 * Math.abs(spread));
  });

  test("has the vega of a tight spread on a shifted smile", () => {
    const shifted = (shift) => (strike) =>
      Math.exp(-0.02) *
      blackPrice(type, 100 * Math.exp(0.015), strike, (smile(model, { ...terms, strike }) + shift) * Math.sqrt(0.5));
    const vega = slope((shift) => slope(shifted(shift), terms.strike, 1e-2), 0, 1e-4);
    expectNear(europeanGreek("vega", model, digital, terms), type === "call" ? -vega : vega, 1e-5);
  });
});

test.each([0.5, 0.5001, 0.4999, 0.7])(
  "theta of an ATS at %d years is the decay that follows, even at a slice",
  (years) => {
    const at = (shorter) => europeanPrice(ATS, CALL, { ...terms, years: years - shorter });
    const step = 2e-5;
    expectNear(
      europeanGreek("theta", ATS, CALL, { ...terms, years }),
      (4 * at(step) - 3 * at(0) - at(2 * step)) / (2 * step),
      1e-6,
    );
  },
);

describe("SENSITIVITY", () => {
  test("to a list is the sum over its values, and only the slices around the expiry count", () => {
    const later = { ...terms, years: 0.7 };
    const [first, second, third] = [1, 2, 3].map((i) => sensitivity(`eta[${i}]`, ATS, CALL, later));
    expectNear(first, 0, 1e-12);
    expectNear(sensitivity("eta", ATS, CALL, later), second + third, 1e-9);
  });

  test("on a bound is the one-sided derivative", () => {
    // The first jump adds lambda·t·(price after one jump − price − compensating drift × delta).
    const [forward, jump] = [100 * Math.exp(0.015), Math.exp(-0.1 + 0.02)];
    const black = (level, variance) => Math.exp(-0.02) * blackPrice("call", level, 108, Math.sqrt(variance));
    const drift = (jump - 1) * forward * slope((level) => black(level, 0.02), forward, 1e-3);
    const expected = 0.5 * (black(forward * jump, 0.06) - black(forward, 0.02) - drift);
    expectNear(sensitivity("lambda", parseModel("MERTON(0.2, 0, -0.1, 0.2)"), CALL, terms), expected, 1e-7);
  });

  test("to the drift is 0, and to anything unknown is an error", () => {
    expect(sensitivity("mu", ATS, CALL, terms)).toBe(0);
    expect(() => sensitivity("rho", ATS, CALL, terms)).toThrow('parameter="rho"');
    expect(() => sensitivity("eta[4]", ATS, CALL, terms)).toThrow("from 1 to 3");
    expect(() => sensitivity("t", ATS, CALL, terms)).toThrow("not a risk");
  });
});
