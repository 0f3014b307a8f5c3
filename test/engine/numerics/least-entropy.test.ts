import { finish } from "../../../src/engine/core/steps";
import { compressRows } from "../../../src/engine/numerics/compress-rows";
import { leastEntropy } from "../../../src/engine/numerics/least-entropy";
import { dot, mapBlocks, runningSums } from "../../../src/engine/numerics/running-sums";

const wave = (length, phase) => Float64Array.from({ length }, (_, j) => Math.sin(phase * (j + 1) ** 2));

test("it finds the point at which the gradient was made to vanish", () => {
  const widths = [3, 5, 5];
  const prior = widths.map((width, i) => wave(width, i + 1).map(Math.exp));
  const stiffness = mapBlocks(prior, (_, i, j) => 0.1 + i + j);
  const rows = widths.map((width, i) => [wave(width, 4 + i), wave(width, 9 + i)]);
  const minimum = mapBlocks(prior, (weight, i, j) => weight * Math.exp(3 * Math.cos(7 * i + j)));
  // An increment moves its own sum and every later one, so the sums' gradients are differences of the entropy's.
  const pull = mapBlocks(minimum, (x, i, j) => -stiffness[i][j] * Math.log(x / prior[i][j]));
  const moved = runningSums(mapBlocks(minimum, (x, i, j) => x - prior[i][j]));
  const gradient = mapBlocks(
    pull,
    (one, i, j) => one - (pull[i + 1]?.[j] ?? 0) - rows[i].reduce((sum, row) => sum + row[j] * dot(row, moved[i]), 0),
  );
  const found = finish(leastEntropy({ centre: prior, gradient, rows }, { prior, stiffness }, 100, 1e-12));
  mapBlocks(found, (x, i, j) => (expect(x / minimum[i][j]).toBeCloseTo(1, 7), x));
});

test("rows that span a plane compress to two with the same weighted squares", () => {
  const [a, b] = [wave(6, 1), wave(6, 2)];
  const rows = Array.from({ length: 7 }, (_, k) => a.map((one, j) => one + k * b[j]));
  const weights = rows.map((_, k) => 1 + k);
  const few = compressRows(rows, weights, 1e-9);
  const probe = wave(6, 3);
  expect(few).toHaveLength(2);
  expect(few.reduce((sum, row) => sum + dot(row, probe) ** 2, 0)).toBeCloseTo(
    rows.reduce((sum, row, k) => sum + weights[k] * dot(row, probe) ** 2, 0),
    9,
  );
});
