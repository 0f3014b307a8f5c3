import { finish } from "../../src/engine/core/steps";
import { flatCurves } from "../../src/engine/curves/curves";
import { readContract } from "../../src/engine/io/contracts/read-contract";
import { parseModel } from "../../src/engine/io/models/parse-model";
import { value } from "../../src/engine/pricing/value";

/** Curves that are far from flat within a year. */
export const SLOPED = {
  rates: [
    { years: 0.2, rate: 0.01 },
    { years: 1, rate: 0.08 },
  ],
  yields: [
    { years: 0.3, rate: 0.05 },
    { years: 1, rate: 0.01 },
  ],
};

export const CASH_DIVIDENDS = [
  { years: 0.1, amount: 2 },
  { years: 0.4, amount: 3 },
];

export const curvesOf = ({ spot = 100, rate = 0.05, dividend = 0.01, ...curves } = {}) => ({
  ...flatCurves({ spot, rate, dividend }),
  ...curves,
});

/** Of model and type text, on terms that each have a default. */
export function valuation(model, type, terms = {}, method = undefined) {
  const { strike = 100, years = 0.5, interval = undefined, ...curves } = terms as Record<string, number>;
  const market = { model: parseModel(model), curves: curvesOf(curves) };
  return finish(value({ ...readContract("type", type), strike, years, interval }, market, method));
}

export const price = (model, type, terms = {}) => valuation(model, type, terms).value;

/** Delta and gamma from prices. */
export function differences(model, type, terms, step = 0.02) {
  const [below, at, above] = [-step, 0, step].map((by) => price(model, type, { ...terms, spot: terms.spot + by }));
  return { delta: (above - below) / (2 * step), gamma: (above - 2 * at + below) / step ** 2 };
}
