import { NoAnswerError } from "../../core/errors";
import type { Steps } from "../../core/steps";
import type { Exotic } from "../../instruments/instrument";
import type { PathSummary } from "../../instruments/path-payoff";
import type { Paths } from "../../simulation/paths";
import { Tally } from "./tally";
import { isBounded } from "./unseen-tail";

/** A mean final price this far from the forward, in standard errors and as a share, shows that the paths miss a tail. */
const SUSPECT_ERRORS = 6;
const SUSPECT_SHARE = 0.02;

function summarise(logs: Float64Array, growths: Float64Array, needsArithmetic: boolean): PathSummary {
  const steps = logs.length - 1;
  let lowest = Infinity;
  let highest = -Infinity;
  let prices = 0;
  let sum = 0;
  for (let date = 1; date <= steps; date++) {
    const x = logs[date] + growths[date];
    if (x < lowest) lowest = x;
    if (x > highest) highest = x;
    if (needsArithmetic) prices += Math.exp(x);
    sum += x;
  }
  return {
    steps,
    last: Math.exp(logs[steps] + growths[steps]),
    lowest: Math.exp(lowest),
    highest: Math.exp(highest),
    arithmetic: prices / steps,
    geometric: Math.exp(sum / steps),
  };
}

/** Streams `count` paths past `visit`, summed up for the given exotics. `growths` are ln(forward / spot) at each date. */
export function* watchPaths(
  paths: Paths,
  growths: Float64Array,
  exotics: readonly Exotic[],
  count: number,
  visit: (path: PathSummary, index: number) => void,
): Steps<void> {
  // It takes an exponential on every date, so it is left out where no payoff reads it.
  const needsArithmetic = exotics.some((exotic) => exotic.kind === "asian" && !exotic.isGeometric);
  const forward = Math.exp(growths[growths.length - 1]);
  const finals = new Tally();
  yield* paths.draw(count, (index) => {
    const path = summarise(paths.logs, growths, needsArithmetic);
    finals.add(path.last / forward, 0);
    visit(path, index);
  });

  const miss = Math.abs(finals.mean(0) - 1);
  if (exotics.every(isBounded) || miss < Math.max(SUSPECT_SHARE, SUSPECT_ERRORS * finals.standardError(0))) return;
  throw new NoAnswerError(
    `paths=${count}: the paths miss the forward by ${(100 * miss).toFixed(0)}%, since much of it comes from prices ` +
      "too rare to be drawn. The price would be wrong; use more paths, or check the model.",
  );
}
