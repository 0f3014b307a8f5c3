import { blackPrice } from "../../../../src/engine/curves/black";
import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { sensitivity as queryOf } from "../../../../src/engine/services/prices";
import { answerNow } from "../../../../src/engine/services/queries";
import { expectNear } from "../../../support/near";

const terms = { spot: 100, strike: 108, years: 0.5, rate: 0.04, dividend: 0.01 };
const CALL = { kind: "european", type: "call", isDigital: false };
const ATS = parseModel("ATS(0.5, [0.25, 0.5, 1], [0.15, 0.16, 0.16], [0.25, 0.45, 1], [12, 8, 5.5])");
const slope = (f, at, step) => (f(at + step) - f(at - step)) / (2 * step);
const sensitivity = (...given) => answerNow(queryOf(...given));

describe("SENSITIVITY", () => {
  test("to the Black–Scholes volatility is vega", () => {
    const price = (vol) => Math.exp(-0.02) * blackPrice("call", 100 * Math.exp(0.015), 108, vol * Math.sqrt(0.5));
    const [near, far] = [slope(price, 0.3, 5e-4), slope(price, 0.3, 1e-3)];
    expectNear(sensitivity("vol", parseModel("BS(0.3)"), CALL, terms), (4 * near - far) / 3, 2e-9);
  });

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
