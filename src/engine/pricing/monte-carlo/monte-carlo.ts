import { checkCount } from "../../core/checks";
import { check } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import { termsAt } from "../../curves/curves";
import { dailySteps } from "../../instruments/dates";
import { type European, type Exotic, hasStrike, type Instrument, isExotic } from "../../instruments/instrument";
import { inverterOf } from "../../inversion/inverter-of";
import type { Estimate } from "../../numerics/estimate";
import { type PathSettings, preparePaths } from "../../simulation/paths";
import { europeanPrice } from "../fourier/price";
import type { Market } from "../market";
import type { Method } from "../method";
import { Claim, controlOf } from "./claim";
import { gridOf, pathDatesOf } from "./path-dates";
import { unseenShare } from "./unseen-tail";
import { watchPaths } from "./watch-paths";

const DEFAULT_PATHS = 100_000;
const FEWEST_PATHS = 100;
export const MOST_PATHS = 100_000_000;

export interface ExoticSettings extends Partial<Omit<PathSettings, "years">> {
  readonly paths?: number;
}

function* simulatedValue(
  exotic: Instrument<Exotic>,
  { model, curves }: Market,
  settings: ExoticSettings,
): Steps<Estimate> {
  const { years } = exotic;
  const terms = termsAt(curves, hasStrike(exotic) ? exotic : { years, strike: curves.spot });
  const vanilla = europeanPrice(model, controlOf(exotic), terms);
  const { paths: count = DEFAULT_PATHS, steps = exotic.steps ?? dailySteps(years) } = settings;
  check(
    steps === (exotic.steps ?? steps),
    "steps",
    steps,
    `the payoff says steps=${exotic.steps}; keep one of the two`,
  );
  checkCount("paths", count, FEWEST_PATHS, MOST_PATHS);

  const schedule = { years, steps, interval: exotic.interval };
  const paths = yield* stage(preparePaths(model, { ...settings, years, steps: gridOf(schedule).steps }, count), 0, 0.1);
  const claim = new Claim(exotic, { ...terms, spot: curves.spot });
  const watching = watchPaths(paths, pathDatesOf(schedule, curves), [exotic], count, (path) => claim.add(path));
  yield* stage(watching, 0.1, 1);
  const prepaidForward = terms.spot * Math.exp(-terms.dividend * years);
  return claim.estimate(vanilla, prepaidForward * unseenShare(inverterOf(model, years), count));
}

/** Simulation. Its error is the standard error. */
export function monteCarlo(settings: ExoticSettings): Method<Exotic | European> {
  return {
    covers: (instrument) => instrument.kind === "european" || isExotic(instrument),
    *value(instrument, market) {
      if (instrument.kind !== "european") return yield* simulatedValue(instrument, market, settings);
      // A European option is its own control variate, which leaves no error.
      return { value: europeanPrice(market.model, instrument, termsAt(market.curves, instrument)), error: 0 };
    },
  };
}
