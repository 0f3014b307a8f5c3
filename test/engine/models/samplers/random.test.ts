import fc from "fast-check";
import { normalQuantile } from "../../../../src/engine/models/samplers/normal-quantile";
import { Random } from "../../../../src/engine/models/samplers/random";
import { normalCdf } from "../../../../src/engine/numerics/normal";
import { errorsFrom, MOST_ERRORS } from "../../../support/sampling";

test("the normal quantile inverts the distribution function", () => {
  fc.assert(
    fc.property(fc.integer({ min: -6400, max: 5000 }), (thousandths) => {
      expect(normalQuantile(normalCdf(thousandths / 1000))).toBeCloseTo(thousandths / 1000, 7);
    }),
    { numRuns: 1000 },
  );
});

test("the first draws of neighbouring streams and seeds are uniform and unrelated", () => {
  const first = (seed, stream) => new Random(seed, stream).uniform() - 0.5;
  const over = (f) => Array.from({ length: 20_000 }, (_, i) => f(i));
  const checks = [
    [(i) => first(1, i), 0],
    [(i) => first(i, 0) ** 2, 1 / 12],
    [(i) => first(1, i) * first(1, i + 1), 0],
    [(i) => first(1, i) * first(2, i), 0],
    [(i) => first(1, i + 1) * first(2, i), 0],
  ];
  for (const [f, mean] of checks) expect(errorsFrom(over(f), mean)).toBeLessThan(MOST_ERRORS);
});
