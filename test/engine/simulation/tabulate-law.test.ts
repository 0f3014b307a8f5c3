import fc from "fast-check";
import { finish } from "../../../src/engine/core/steps";
import { Inverter } from "../../../src/engine/inversion/inverter";
import { probability } from "../../../src/engine/inversion/trusted";
import { parseModel } from "../../../src/engine/io/models/parse-model";
import { normalCdf } from "../../../src/engine/numerics/normal";
import { forEachIncrement } from "../../../src/engine/simulation/increments";
import { tabulateLaw } from "../../../src/engine/simulation/tabulate-law";

const incrementOf = (text, step, steps = 1) =>
  finish(forEachIncrement(parseModel(text), { step, steps }, (increment) => increment)).at(-1);
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((i) => min + ((max - min) * i) / 1000);

test("the table of a normal law gives its quantiles", () => {
  const table = tabulateLaw(incrementOf("BS(sigma=0.2)", 1));
  for (let z = -5; z <= 5; z += 0.37) expect(table.quantile(normalCdf(z)) / 0.2).toBeCloseTo(z, 3);
});

test("an exponential law keeps its tail beyond the last node", () => {
  // A gamma clock of shape 1 and no diffusion: X is exponential with mean 0.1.
  const table = tabulateLaw(incrementOf("VG(sigma=0, nu=1, theta=0.1)", 1));
  for (const tail of [0.5, 1e-3, 1e-8, 2 ** -33])
    expect(table.quantile(1 - tail)).toBeCloseTo(-0.1 * Math.log(tail), 3);
});

test("an atom keeps its mass", () => {
  const table = tabulateLaw(incrementOf("KOU(sigma=0, lambda=1, p=0, etaUp=10, etaDown=10)", 1));
  expect(table.meanOf((x) => Number(Math.abs(x) < 1e-6))).toBeCloseTo(Math.exp(-1), 4);
});

test("from an hour to years, a table has its law's mean, variance and CDF, far beyond what sampling could show", () => {
  const laws = fc.tuple(between(0, 0.9), between(0.02, 0.5), between(0.01, 1), between(-0.5, 0), between(-9, 1));
  fc.assert(
    fc.property(laws, ([alpha, sigma, nu, theta, logYears]) => {
      const increment = incrementOf(`NTS(${alpha}, ${sigma}, ${nu * (1 - alpha)}, ${theta})`, Math.exp(logYears));
      const { law, mean, variance } = increment;
      const table = tabulateLaw(increment);
      const deviation = Math.sqrt(variance);
      expect(Math.abs(table.meanOf((x) => x) - mean)).toBeLessThan(1e-4 * deviation);
      expect(table.meanOf((x) => (x - mean) ** 2) / variance).toBeCloseTo(1, 2);
      for (const x of [-deviation, -0.01 * deviation, 0.3 * deviation]) {
        const chance = probability(new Inverter(law), x, "below");
        if (chance > 1e-8 && chance < 1 - 1e-8)
          expect(Math.abs(table.quantile(chance) - x)).toBeLessThan(2e-3 * deviation);
      }
    }),
    { numRuns: 60 },
  );
});
