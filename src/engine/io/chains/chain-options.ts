import { check } from "../../core/errors";
import { type ChainSettings, DEFAULT_SETTINGS } from "../../quotes/settings";
import { choiceOption, inOneWay, numberOption, type OptionsOf, textOption } from "../cells/options";
import { HINT_OPTIONS } from "./chain-hints";

const notNegative = numberOption((value) => value >= 0, "give a number from 0 up");
const fraction = numberOption((value) => value >= 0 && value <= 1, "give a fraction from 0 to 1, such as 0.25 or 25%");
const annualRate = numberOption((value) => Math.abs(value) <= 1, "give a decimal within ±1, such as 0.05 or 5%");

/** Every option of a chain. A function with more keys spreads this into its own list. */
export const CHAIN_OPTIONS = {
  minPrice: notNegative,
  maxSpread: fraction,
  minStrikes: numberOption((value) => Number.isInteger(value) && value >= 0, "give a whole number"),
  minDelta: fraction,
  maxDelta: fraction,
  minStrike: notNegative,
  maxStrike: notNegative,
  minDays: inOneWay(notNegative),
  maxDays: inOneWay(notNegative),
  regression: choiceOption("robust", "ols"),
  forward: choiceOption("parity", "smile"),
  objective: choiceOption("price", "vol", "spread", "auto"),
  optimizer: choiceOption("levenberg-marquardt", "nelder-mead"),
  rate: annualRate,
  dividend: annualRate,
  cashDividends: textOption,
  exercise: choiceOption("american", "european"),
  underlyingType: choiceOption("spot", "future"),
  exclude: textOption,
  ...HINT_OPTIONS,
};

export type ChainOptions = OptionsOf<typeof CHAIN_OPTIONS>;

export function settingsOf(options: ChainOptions, defaults: ChainSettings): ChainSettings {
  const given = Object.entries(options).filter(([key]) => key in DEFAULT_SETTINGS);
  const settings: ChainSettings = { ...defaults, ...Object.fromEntries(given) };
  const { minDelta, maxDelta, minStrike, maxStrike, minDays, maxDays } = settings;
  check(minDelta <= maxDelta, "minDelta", minDelta, `it must not exceed maxDelta=${maxDelta}`);
  check(minStrike <= maxStrike, "minStrike", minStrike, `it must not exceed maxStrike=${maxStrike}`);
  check(minDays <= maxDays, "minDays", minDays, `it must not exceed maxDays=${maxDays}`);
  return settings;
}
