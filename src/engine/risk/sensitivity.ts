import { BoundedCache } from "../core/bounded-cache";
import { check, NoAnswerError, quote } from "../core/errors";
import { checkTerms, logMoneyness, type Terms } from "../curves/terms";
import { outOfTheMoney, type Payoff } from "../instruments/payoff";
import { formatModel } from "../models/format-model";
import { realCumulant } from "../models/law";
import { ENTROPY, lawOf, type Model } from "../models/model";
import { isInDomain, type Parameter } from "../models/parameter";
import { shiftParameter } from "../models/shift-parameter";
import { BACKWARD, CENTRAL, FORWARD } from "../numerics/stencils";
import { europeanPrice } from "../pricing/fourier/price";

/** Of the parameter's size. */
const FIRST_STEP = 1 / 256;
/** A value of 0 says nothing of the parameter's scale, so its size has a floor. */
const USUAL = { smallestSize: 0.01, mostHalvings: 16 };
/** A β well below 1 hardly moves a price, and each new one takes a quadrature that holds up the sheet. */
const FOR_ENTROPY = { smallestSize: 1, mostHalvings: 4 };
const AGREEMENT = 1e-8;
const PRICE_ROUNDING = 1e-14;

/** One parameter, or with an index one value of its list. */
export interface Target {
  /** As the user gave it. */
  readonly name: string;
  readonly parameter: Parameter;
  readonly index?: number;
}

const shiftedModels = new BoundedCache<string, Model>(256);

/**
 * The derivative of the price in one parameter, the others held. A list's name alone shifts all its values together.
 * It is a fourth-order difference, whose step is halved until two results agree.
 */
export function parameterSensitivity(target: Target, model: Model, payoff: Payoff, terms: Terms): number {
  checkTerms(terms);
  const { name, parameter, index } = target;
  const isEntropy = parameter.name === ENTROPY.name;
  const current = isEntropy ? model.entropy : model.values[parameter.name];
  // Prices ignore the drift.
  if (current === undefined) return 0;
  check(current !== model.family.knots?.(model.values), "parameter", name, "the knots' times are not a risk");

  const moved = [current].flat().filter((_, i) => index === undefined || i === index);
  const size = Math.min(...moved.map(Math.abs));
  const key = `${formatModel(model)} ${parameter.name} ${index}`;
  const shifted = (by: number): Model =>
    shiftedModels.get(`${key} ${by}`, () => shiftParameter(model, parameter.name, by, index));
  const isUsable = (by: number): boolean => {
    if (!moved.every((value) => isInDomain(parameter.domain, value + by))) return false;
    const law = lawOf(shifted(by), terms.years);
    return law.upper >= 1 && Number.isFinite(realCumulant(law, 1));
  };

  // By parity a call and its put move alike, and the cheaper one carries less rounding.
  const cheaper = { ...payoff, type: outOfTheMoney(logMoneyness(terms)) };
  const sign = payoff.isDigital && cheaper.type !== payoff.type ? -1 : 1;
  const noise = PRICE_ROUNDING * (payoff.isDigital ? 1 : Math.min(terms.spot, terms.strike));
  const { smallestSize, mostHalvings } = isEntropy ? FOR_ENTROPY : USUAL;
  let step =
    FIRST_STEP * (parameter.domain.min === 0 && parameter.domain.excludesMin ? size : Math.max(size, smallestSize));
  let previous = NaN;
  for (let halvings = 0; halvings <= mostHalvings; halvings++, step /= 2) {
    const stencil = [CENTRAL, FORWARD, BACKWARD].find((one) => one.every(([offset]) => isUsable(offset * step)));
    if (!stencil) continue;
    const slope =
      stencil.reduce(
        (sum, [offset, weight]) => sum + weight * europeanPrice(shifted(offset * step), cheaper, terms),
        0,
      ) / step;
    const change = slope - previous;
    if (Math.abs(change) <= AGREEMENT * Math.abs(slope) + (halvings < 4 ? noise / step : 0))
      return sign * (slope + change / 15);
    previous = slope;
  }
  throw new NoAnswerError(
    `${quote("parameter", name)}: the price is not smooth in it here. Move the strike or the parameter a little.`,
  );
}
