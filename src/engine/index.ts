// What `import … from "levy-excel"` gives: a function for each formula. Its types stand apart from the engine's own,
// which are free to change.
export {
  book,
  type BookFigures,
  bookVar,
  type BookVar,
  type Horizon,
  scenarios,
  type Scenarios,
  type ValuedBook,
} from "./api/books";
export { calibrate, type CalibratedQuote, type Calibration, type CalibrationOptions } from "./api/calibrate";
export { chain, type ChainQuote, curve, type CurvePoint, type Forward, forwards } from "./api/chains";
export { cdf, cvar, inv, jumps, moments, type Moments, pdf, type RiskTerms, valueAtRisk } from "./api/distributions";
export { fit, type Fit, type FitOptions } from "./api/fit";
export { hedge, type Hedge, type Risk, vegas, type Vegas } from "./api/hedging";
export { hill, returns } from "./api/histories";
export {
  describeMarket,
  market,
  type MarketMove,
  type MarketSummary,
  type MarketTerms,
  move,
  option,
  type QuotedOption,
  surface,
} from "./api/markets";
export { type Carry, type CatalogueEntry, model, models, params, riskNeutral } from "./api/models";
export type { Day, GreekName, ModelParameters, Rows, Time } from "./api/plain-data";
export type { BookPosition } from "./api/positions";
export {
  call,
  type ContractTerms,
  exotic,
  type ExoticTerms,
  greek,
  impVol,
  type OptionTerms,
  price,
  type PriceTerms,
  put,
  sensitivity,
  type SimulatedPrice,
  smile,
} from "./api/price";
export { simulate, type SimulationTerms } from "./api/simulate";
export { InputError, NoAnswerError } from "./services/errors";
