import { finish } from "../../../src/engine/core/steps";
import { levenbergMarquardt } from "../../../src/engine/numerics/levenberg-marquardt";
import { expectNear } from "../../support/near";

/** Rosenbrock's valley: residuals 10(y − x²) and 1 − x. */
function rosenbrock(highestX) {
  const linearise = ([x, y]) => {
    const [valley, along] = [10 * (y - x * x), 1 - x];
    return {
      cost: (valley ** 2 + along ** 2) / 2,
      gradient: Float64Array.of(-20 * x * valley - along, 10 * valley),
      curvature: [Float64Array.of(400 * x * x + 1, -200 * x), Float64Array.of(-200 * x, 100)],
    };
  };
  return { lowest: [-5, -5], highest: [highestX, 5], linearise };
}

const effort = { iterations: 100, tolerance: 1e-12, negligibleCost: 1e-24 };

test.each([
  ["inside the box", 5, [1, 1]],
  ["on its wall", 0.5, [0.5, 0.25]],
])("finds a minimum %s", (_where, highestX, expected) => {
  const { point, converged } = finish(levenbergMarquardt(rosenbrock(highestX), [-1.2, 1], effort));
  expect(converged).toBe(true);
  point.forEach((x, i) => expectNear(x, expected[i], 1e-8));
});

test("says when it runs out of iterations", () => {
  expect(finish(levenbergMarquardt(rosenbrock(5), [-1.2, 1], { ...effort, iterations: 3 })).converged).toBe(false);
});
