import fc from "fast-check";
import { minimiseInBox, quadraticValue } from "../../../src/engine/numerics/box-quadratic";
import { between } from "../../support/arbitrary-model";

const SIZE = 5;
const vector = (low, high) => fc.array(between(low, high), { minLength: SIZE, maxLength: SIZE });

/** Slow and sure: exact steps in one coordinate after another. */
function byCoordinates({ gradient, curvature }, lowest, highest) {
  const point = lowest.map(() => 0);
  for (let step = 0; step < 20000; step++) {
    const i = step % SIZE;
    const slope = point.reduce((sum, x, j) => sum + curvature[i][j] * x, gradient[i]);
    point[i] = Math.min(Math.max(point[i] - slope / curvature[i][i], lowest[i]), highest[i]);
  }
  return point;
}

test("strongly correlated coordinates reach nearly all of the fall that the box allows", () => {
  const rows = fc.array(vector(0.5, 1), { minLength: SIZE, maxLength: SIZE });
  fc.assert(
    fc.property(rows, vector(-3, 3), vector(-1, 1), vector(0.1, 2), (jacobian, slopes, lows, highest) => {
      const curvature = lows.map((_, i) =>
        Float64Array.from(lows, (_, j) => jacobian.reduce((sum, row) => sum + row[i] * row[j], i === j ? 1e-3 : 0)),
      );
      const quadratic = { gradient: Float64Array.from(slopes), curvature };
      const lowest = lows.map((low) => Math.min(low, 0));
      const point = minimiseInBox(quadratic, lowest, highest);
      expect(point.every((x, i) => x >= lowest[i] && x <= highest[i])).toBe(true);
      expect(quadraticValue(quadratic, point)).toBeLessThanOrEqual(
        0.95 * quadraticValue(quadratic, byCoordinates(quadratic, lowest, highest)),
      );
    }),
    { numRuns: 200 },
  );
});

test("a coordinate within rounding of its wall does not stop the others", () => {
  const quadratic = {
    gradient: Float64Array.of(0.1, -1),
    curvature: [Float64Array.of(1, 0.999), Float64Array.of(0.999, 1)],
  };
  const [first, second] = minimiseInBox(quadratic, [-1e-16, -2], [2, 2]);
  expect(first).toBeCloseTo(0, 12);
  expect(second).toBeCloseTo(1, 12);
});
