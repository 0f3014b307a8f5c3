import { checkCount } from "../../core/checks";
import { check } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import type { Terms } from "../../curves/terms";
import { dailySteps, type European, type Exotic, hasStrike } from "../../instruments/instrument";
import type { Model } from "../../models/model";
import { type PathSettings, preparePaths } from "../../simulation/paths";
import { europeanPrice } from "../fourier/price";
import { Claim, type Estimate } from "./claim";
import { watchPaths } from "./watch-paths";

const DEFAULT_PATHS = 100_000;
const FEWEST_PATHS = 100;
export const MOST_PATHS = 100_000_000;

export interface ExoticSettings extends Partial<Omit<PathSettings, "years">> {
  readonly paths?: number;
}

/** The Monte Carlo price, under the mean-correcting measure. A floating strike ignores `given.strike`. */
export function* priceExotic(
  model: Model,
  exotic: Exotic | European,
  given: Terms,
  settings: ExoticSettings,
): Steps<Estimate> {
  // A European option is its own control variate, which leaves no error.
  if (exotic.kind === "european") return { value: europeanPrice(model, exotic, given), standardError: 0 };
  const terms = hasStrike(exotic) ? given : { ...given, strike: given.spot };
  const vanilla = europeanPrice(model, { type: exotic.type, isDigital: false }, terms);
  const { years, rate, dividend } = terms;
  const { paths: count = DEFAULT_PATHS, steps = exotic.steps ?? dailySteps(years) } = settings;
  check(
    steps === (exotic.steps ?? steps),
    "steps",
    steps,
    `the payoff says steps=${exotic.steps}; keep one of the two`,
  );
  checkCount("paths", count, FEWEST_PATHS, MOST_PATHS);

  const paths = yield* stage(preparePaths(model, { ...settings, years, steps }, count), 0, 0.1);
  const growths = paths.logs.map((_, date) => ((rate - dividend) * years * date) / steps);
  const claim = new Claim(exotic, terms);
  const watching = watchPaths(paths, growths, [exotic], count, (path) => claim.add(path));
  yield* stage(watching, 0.1, 1);
  return claim.estimate(vanilla);
}
