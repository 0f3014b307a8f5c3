// What `import … from "levy-excel"` gives. Its types stand apart from the engine's own, which are free to change.
export { calibrate, type CalibratedQuote, type Calibration, type CalibrationOptions } from "./api/calibrate";
export { fit, type Fit, type FitOptions } from "./api/fit";
export type { ModelParameters, Rows } from "./api/plain-data";
export { price, type PriceTerms } from "./api/price";
export { simulate, type SimulationTerms } from "./api/simulate";
export { InputError, NoAnswerError } from "./services/errors";
