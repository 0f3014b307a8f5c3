import fc from "fast-check";
import { InputError } from "../../src/engine/core/errors";
import { createModel } from "../../src/engine/models/model";

/** Uniform on a fine grid, where fast-check's doubles would crowd around 0. */
export const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((i) => low + ((high - low) * i) / 1e6);
export const logBetween = (low, high) => between(Math.log(low), Math.log(high)).map(Math.exp);

/** From one hour to thirty years. */
export const anyYears = logBetween(1 / 8760, 30);

const anyShape = fc.record({
  years: logBetween(0.02, 1),
  variance: logBetween(0.005, 0.4),
  skewness: between(-2, 1),
  excessKurtosis: logBetween(0.05, 8),
});

/** Models of the family that look like markets. They come from its own guess, so a new family needs nothing here. */
export function anyModel(family) {
  const jitters = fc.array(between(0.6, 1.25), {
    minLength: family.parameters.length,
    maxLength: family.parameters.length,
  });
  return fc
    .tuple(anyShape, jitters)
    .map(([shape, factors]) => {
      const guess = Object.entries(family.guess(shape, [0.1, 0.5, 2], {}));
      const values = Object.fromEntries(
        guess.map(([name, value], i) => [name, typeof value === "number" ? value * factors[i] : value]),
      );
      try {
        return createModel({ family, values });
      } catch (error) {
        if (error instanceof InputError) return undefined;
        throw error;
      }
    })
    .filter((model) => model !== undefined);
}
