import { finish } from "../../src/engine/core/steps";
import { preparePaths } from "../../src/engine/simulation/paths";

/** A fair sample misses by this many standard errors once in 150,000 times. */
export const MOST_ERRORS = 4.5;

export function meanAndError(values) {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, error: Math.sqrt(squares / (values.length - 1) / values.length) };
}

/** How many standard errors the sample's mean lies from its true value. */
export function errorsFrom(values, truth) {
  const { mean, error } = meanAndError(values);
  return Math.abs(mean - truth) / error;
}

/** ln(price / forward) at the last date of each path. */
export function finalLogs(model, settings, count) {
  const paths = finish(preparePaths(model, settings, count));
  const logs = new Float64Array(count);
  finish(paths.draw(count, (index) => (logs[index] = paths.logs[settings.steps])));
  return logs;
}
