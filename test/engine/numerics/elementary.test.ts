import fc from "fast-check";
import { Complex } from "../../../src/engine/numerics/complex";
import { exp, log, log1p } from "../../../src/engine/numerics/elementary";
import { between, logBetween } from "../../support/arbitrary-model";
import { expectNear } from "../../support/near";

const RUNS = { numRuns: 3000 };
const signed = (size) => fc.tuple(size, fc.constantFrom(-1, 1)).map(([value, sign]) => value * sign);

test("exp agrees with Math.exp to the last place", () => {
  fc.assert(
    fc.property(fc.oneof(between(-707, 709), signed(logBetween(1e-20, 5))), (x) =>
      expectNear(exp(x), Math.exp(x), 2 * Number.EPSILON * Math.exp(x)),
    ),
    RUNS,
  );
  expect([0, -Infinity, Infinity, NaN, -800].map(exp)).toEqual([1, 0, Infinity, NaN, 0]);
});

test("log and log1p agree with Math's to the last places, also where they are near 0", () => {
  const expectClose = (found, expected) => expectNear(found, expected, 2 * Number.EPSILON * Math.abs(expected));
  const small = signed(logBetween(1e-20, 0.99));
  fc.assert(
    fc.property(fc.oneof(between(-0.99, 3), small), (x) => expectClose(log1p(x), Math.log1p(x))),
    RUNS,
  );
  fc.assert(
    fc.property(
      fc.oneof(
        logBetween(1e-307, 1e307),
        between(0.1, 4),
        small.map((x) => 1 + x),
      ),
      (x) => expectClose(log(x), Math.log(x)),
    ),
    RUNS,
  );
  expect([1, 0, -1, Infinity, NaN].map(log)).toEqual([0, -Infinity, NaN, Infinity, NaN]);
});

test("the complex expm1 keeps the relative accuracy of each part on the axes", () => {
  fc.assert(
    fc.property(signed(logBetween(1e-20, 0.5)), (x) => {
      expectNear(new Complex(x, 0).expm1().re, Math.expm1(x), 2 * Number.EPSILON * Math.abs(Math.expm1(x)));
      const { re, im } = new Complex(0, x).expm1();
      expectNear(re, -2 * Math.sin(x / 2) ** 2, 2 * Number.EPSILON * x * x);
      expectNear(im, Math.sin(x), 2 * Number.EPSILON * Math.abs(x));
    }),
    RUNS,
  );
});

test("the complex exponential agrees with Math's sine and cosine", () => {
  fc.assert(
    fc.property(signed(logBetween(1e-20, 1e9)), (angle) => {
      const { re, im } = new Complex(0, angle).exp();
      expectNear(re, Math.cos(angle), 2 * Number.EPSILON);
      expectNear(im, Math.sin(angle), 2 * Number.EPSILON * Math.min(1, Math.abs(angle)));
    }),
    RUNS,
  );
});

test("the complex logarithm has Math.atan2's angle in every quadrant", () => {
  fc.assert(
    fc.property(signed(logBetween(1e-4, 1e4)), signed(logBetween(1e-4, 1e4)), (re, im) => {
      const angle = Math.atan2(im, re);
      expectNear(new Complex(re, im).log().im, angle, 3 * Number.EPSILON * Math.abs(angle));
    }),
    RUNS,
  );
});

test("expm1 and log1p undo each other to full relative precision near 0", () => {
  fc.assert(
    fc.property(signed(logBetween(1e-18, 1)), signed(logBetween(1e-18, 1)), (re, im) => {
      const back = new Complex(re, im).expm1().log1p();
      expectNear(Math.hypot(back.re - re, back.im - im), 0, 8 * Number.EPSILON * Math.hypot(re, im));
    }),
    RUNS,
  );
});
