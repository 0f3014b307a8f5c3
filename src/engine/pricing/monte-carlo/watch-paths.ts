import { NoAnswerError } from "../../core/errors";
import type { Steps } from "../../core/steps";
import type { Exotic } from "../../instruments/instrument";
import type { Paths } from "../../simulation/paths";
import type { PathDates } from "./path-dates";
import { Tally } from "./tally";
import { isBounded } from "./unseen-tail";
import { WatchedPath } from "./watched-path";

/** A mean final price this far from the forward, in standard errors and as a share, shows that the paths miss a tail. */
const SUSPECT_ERRORS = 6;
const SUSPECT_SHARE = 0.02;

/** Streams `count` paths past `visit`, as the given exotics see them. */
export function* watchPaths(
  paths: Paths,
  dates: PathDates,
  exotics: readonly Exotic[],
  count: number,
  visit: (path: WatchedPath, index: number) => void,
): Steps<void> {
  const needsArithmetic = exotics.some((exotic) => exotic.kind === "asian" && !exotic.isGeometric);
  const path = new WatchedPath(dates, needsArithmetic);
  const finals = new Tally();
  yield* paths.draw(count, (index) => {
    path.follow(paths.logs);
    finals.add(Math.exp(paths.logs[dates.steps]), 0);
    visit(path, index);
  });

  const miss = Math.abs(finals.mean(0) - 1);
  if (exotics.every(isBounded) || miss < Math.max(SUSPECT_SHARE, SUSPECT_ERRORS * finals.standardError(0))) return;
  throw new NoAnswerError(
    `paths=${count}: the paths miss the forward by ${(100 * miss).toFixed(0)}%, since much of it comes from prices ` +
      "too rare to be drawn. The price would be wrong; use more paths, or check the model.",
  );
}
