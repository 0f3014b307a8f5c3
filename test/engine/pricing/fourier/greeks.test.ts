import { blackPrice } from "../../../../src/engine/curves/black";
import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { normalCdf, normalDensity } from "../../../../src/engine/numerics/normal";
import { europeanGreek } from "../../../../src/engine/pricing/fourier/greeks";
import { europeanPrice } from "../../../../src/engine/pricing/fourier/price";
import { smile } from "../../../../src/engine/pricing/fourier/smile";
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
    vanna: (-vega * (d1 - sigma * root)) / (spot * sigma * root),
    volga: (vega * d1 * (d1 - sigma * root)) / sigma,
  };
  const model = parseModel(`BS(${sigma})`);
  for (const [name, value] of Object.entries(expected))
    expectNear(europeanGreek(name, model, CALL, terms), value, 1e-12 * Math.abs(value));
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

  test("has the vega, vanna and volga of a tight spread on a shifted smile", () => {
    const vanilla = (spot, shift) => (strike) =>
      Math.exp(-0.02) *
      blackPrice(type, spot * Math.exp(0.015), strike, (smile(model, { ...terms, strike }) + shift) * Math.sqrt(0.5));
    const price = (spot, shift) => (type === "call" ? -1 : 1) * slope(vanilla(spot, shift), terms.strike, 1e-2);
    const vega = (spot, at) => slope((shift) => price(spot, shift), at, 1e-4);
    expectNear(europeanGreek("vega", model, digital, terms), vega(100, 0), 1e-5);
    expectNear(
      europeanGreek("vanna", model, digital, terms),
      slope((spot) => vega(spot, 0), 100, 1e-2),
      1e-5,
    );
    expectNear(
      europeanGreek("volga", model, digital, terms),
      slope((at) => vega(100, at), 0, 1e-4),
      1e-3,
    );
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
