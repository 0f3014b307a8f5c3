import { normalCdf, normalDensity } from "../../engine/services/numerics";
import { RANGES, RETURNS, SIGMA, SPOT, TODAY } from "./check-data";

/** A formula for one cell, and what it must give. */
export interface FunctionCheck {
  readonly name: string;
  readonly formula: string;
  readonly expected: number | string;
  readonly tolerance: number;
}

const EXACT = 1e-8;
const FITTED = 1e-3;
/** Five standard errors of the Monte Carlo price. */
const SAMPLED = 0.7;

export const MODEL = `"BS(${SIGMA})"`;
const MODEL_TEXT = `BS(sigma=${SIGMA})`;
const TERMS = `${SPOT}, ${SPOT}, 1, 0`;
const MARKET = `${RANGES.chain}, ${TODAY}`;
const FLAT_TERMS = `${MODEL}, ${TODAY}, ${SPOT}, 0`;
const FLAT = `LEVY.MARKET(${FLAT_TERMS})`;

/** Of a call or a put at the money, for a year. */
export const OPTION_PRICE = SPOT * (2 * normalCdf(SIGMA / 2) - 1);
const VEGA = SPOT * normalDensity(SIGMA / 2);
const MEAN = -(SIGMA ** 2) / 2;

const average = (values: readonly number[]): number => values.reduce((sum, value) => sum + value) / values.length;
const VOLATILITY = Math.sqrt(252 * (average(RETURNS.map((value) => value ** 2)) - average(RETURNS) ** 2));
const [LARGEST, SECOND, THIRD] = RETURNS.map(Math.abs).sort((a, b) => b - a);

function one(name: string, values: string, expected: number | string, tolerance = EXACT): FunctionCheck {
  return { name, formula: `=LEVY.${name}(${values})`, expected, tolerance };
}

/** Takes one cell of a table, so that the check does not rest on spilling. */
function cellOf(row: number, column: number, check: FunctionCheck): FunctionCheck {
  return { ...check, formula: `=INDEX(${check.formula.slice(1)}, ${row}, ${column})` };
}

/** Checks a market by a price on it. */
function callOn(check: FunctionCheck): FunctionCheck {
  return { ...check, formula: `=LEVY.OPTION(${check.formula.slice(1)}, "call", "ATMF", "1y")` };
}

/** One for each function of the add-in. */
export const FUNCTION_CHECKS: readonly FunctionCheck[] = [
  one("MODEL", `"BS", ${SIGMA}`, MODEL_TEXT),
  cellOf(2, 2, one("PARAMS", MODEL, SIGMA)),
  cellOf(2, 1, one("MODELS", "", "BS")),
  one("CALL", `${MODEL}, ${TERMS}`, OPTION_PRICE),
  one("PUT", `${MODEL}, ${TERMS}`, OPTION_PRICE),
  one("PRICE", `${MODEL}, "digital call", ${TERMS}`, normalCdf(-SIGMA / 2)),
  one("IMPVOL", `${OPTION_PRICE.toFixed(10)}, "call", ${TERMS}`, SIGMA),
  one("SMILE", `${MODEL}, ${TERMS}`, SIGMA),
  one("GREEK", `"delta", ${MODEL}, "call", ${TERMS}`, normalCdf(SIGMA / 2)),
  one("SENSITIVITY", `"sigma", ${MODEL}, "call", ${TERMS}`, VEGA, FITTED),
  one("RISKNEUTRAL", `${MODEL}, "mean", 0.05`, `BS(sigma=${SIGMA}, mu=0.05)`),
  one("PDF", `${MODEL}, 0, 1`, normalDensity(SIGMA / 2) / SIGMA),
  one("CDF", `${MODEL}, 0, 1`, normalCdf(SIGMA / 2)),
  one("INV", `${MODEL}, 0.5, 1`, MEAN),
  cellOf(2, 2, one("MOMENTS", `${MODEL}, 1`, SIGMA)),
  one("JUMPS", '"MERTON(0.2, 1, 0, 0.1)", 0.1', normalDensity(1) / 0.1),
  one("VAR", `${MODEL}, ${normalCdf(2).toFixed(14)}, 1`, 2 * SIGMA - MEAN),
  one("CVAR", `${MODEL}, 0.5, 1`, 2 * SIGMA * normalDensity(0) - MEAN),
  cellOf(1, 1, one("RETURNS", RANGES.prices, Math.log(1.1))),
  cellOf(2, 2, one("FIT", `"BS", ${RANGES.returns}`, VOLATILITY, FITTED)),
  one("HILL", `${RANGES.returns}, 2`, Math.log(Math.sqrt(LARGEST * SECOND) / THIRD)),
  cellOf(2, 8, one("CHAIN", MARKET, SIGMA, FITTED)),
  cellOf(2, 5, one("FORWARDS", MARKET, SPOT, FITTED)),
  one("CURVE", `LEVY.FORWARDS(${MARKET}), 1, "discount"`, 1, FITTED),
  cellOf(2, 2, one("CALIBRATE", `"BS", ${MARKET}`, SIGMA, FITTED)),
  cellOf(2, 1, one("SIMULATE", `"BS(0)", ${SPOT}, 1, 1, 1, 0.05`, SPOT * Math.exp(0.05))),
  cellOf(1, 1, one("EXOTIC", `${MODEL}, "asian call", ${TERMS}, 0, "steps=1, paths=10000"`, OPTION_PRICE, SAMPLED)),
  cellOf(1, 2, one("VEGAS", `${RANGES.book}, ${MODEL}, ${MARKET}`, 10 * OPTION_PRICE, FITTED)),
  cellOf(2, 1, one("HEDGE", `${RANGES.book}, ${RANGES.hedges}, ${MODEL}, ${MARKET}`, -10, FITTED)),
  callOn(one("SURFACE", `"BS", ${MARKET}`, OPTION_PRICE, FITTED)),
  callOn(one("MARKET", FLAT_TERMS, OPTION_PRICE)),
  callOn(one("MOVE", `${FLAT}, ${2 * SPOT}`, 2 * OPTION_PRICE)),
  one("OPTION", `${FLAT}, "straddle", "ATM", "1y"`, 2 * OPTION_PRICE),
  cellOf(3, 1, one("BOOK", `${RANGES.book}, ${FLAT}`, 10 * OPTION_PRICE)),
  cellOf(1, 1, one("SCENARIOS", `${RANGES.book}, ${FLAT}, 0, 0, 365`, -10 * OPTION_PRICE)),
  // The median of this model's return is 0.
  cellOf(1, 1, one("BOOKVAR", `${RANGES.book}, ${FLAT}, "BS(sigma=0.2, location=0)", 0.5, 1`, 0, FITTED)),
];
