import { finish } from "../../../src/engine/core/steps";
import { nelderMead } from "../../../src/engine/numerics/nelder-mead";

const rosenbrock = ([x, y]: readonly number[]) => (1 - x) ** 2 + 100 * (y - x * x) ** 2;

test("it finds the bottom of Rosenbrock's valley and leaves the start as it was", () => {
  const start = [-1.2, 1];
  const { point, converged } = finish(nelderMead(rosenbrock, start, { tolerance: 1e-14 }));
  expect(converged).toBe(true);
  expect(point[0]).toBeCloseTo(1, 5);
  expect(point[1]).toBeCloseTo(1, 5);
  expect(start).toEqual([-1.2, 1]);
});

test("a coordinate that starts next to zero still moves", () => {
  expect(finish(nelderMead(([x]) => (x - 3) ** 2, [1e-9])).point[0]).toBeCloseTo(3, 3);
});

test.each([NaN, Infinity, -Infinity])("it stays out of a region where the objective is %p", (forbidden) => {
  const { point } = finish(nelderMead(([x, y]) => (x < 1 ? forbidden : x * x + y * y), [2, 2]));
  expect(point[0]).toBeCloseTo(1, 3);
  expect(point[1]).toBeCloseTo(0, 2);
});

test("an objective that is nowhere finite has not converged", () => {
  expect(finish(nelderMead(() => NaN, [1, 2]))).toEqual({ point: [1, 2], value: Infinity, converged: false });
});

test("it stops at the limit on evaluations, and says so", () => {
  const objective = jest.fn(rosenbrock);
  expect(finish(nelderMead(objective, [-1.2, 1], { maxEvaluations: 20 })).converged).toBe(false);
  expect(objective).toHaveBeenCalledTimes(20);
});

test("a slow objective makes it pause, with the same result", () => {
  const quick = finish(nelderMead(rosenbrock, [-1.2, 1]));
  let now = 0;
  const clock = jest.spyOn(Date, "now").mockImplementation(() => (now += 10));
  const search = nelderMead(rosenbrock, [-1.2, 1]);
  let pauses = 0;
  let step = search.next();
  for (; !step.done; step = search.next()) pauses++;
  clock.mockRestore();
  expect(pauses).toBeGreaterThan(20);
  expect(step.value).toEqual(quick);
});
