import { BoundedCache } from "../../core/bounded-cache";
import { check, NoAnswerError, quote } from "../../core/errors";
import type { Steps } from "../../core/steps";
import { termsAt } from "../../curves/curves";
import { checkTerms, logMoneyness, type Terms } from "../../curves/terms";
import type { Instrument } from "../../instruments/instrument";
import { outOfTheMoney, type Payoff } from "../../instruments/payoff";
import { formatModel } from "../../models/format-model";
import { realCumulant } from "../../models/law";
import { ENTROPY, lawOf, type Model } from "../../models/model";
import { isInDomain, type Parameter } from "../../models/parameter";
import { shiftParameter } from "../../models/shift-parameter";
import { BACKWARD, CENTRAL, FORWARD, type Stencil } from "../../numerics/stencils";
import { europeanPrice } from "../../pricing/fourier/price";
import type { Market } from "../../pricing/market";
import { value } from "../../pricing/value";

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

/** The model along one parameter. */
interface Shifts {
  readonly shifted: (by: number) => Model;
  readonly isUsable: (by: number) => boolean;
  readonly firstStep: number;
  readonly mostHalvings: number;
}

/** Undefined for the drift, which prices ignore. */
function shiftsOf({ name, parameter, index }: Target, model: Model, years: number): Shifts | undefined {
  const isEntropy = parameter.name === ENTROPY.name;
  const current = isEntropy ? model.entropy : model.values[parameter.name];
  if (current === undefined) return undefined;
  check(current !== model.family.knots?.(model.values), "parameter", name, "the knots' times are not a risk");

  const moved = [current].flat().filter((_, i) => index === undefined || i === index);
  const size = Math.min(...moved.map(Math.abs));
  const key = `${formatModel(model)} ${parameter.name} ${index}`;
  const shifted = (by: number): Model =>
    shiftedModels.get(`${key} ${by}`, () => shiftParameter(model, parameter.name, by, index));
  const isUsable = (by: number): boolean => {
    if (!moved.every((one) => isInDomain(parameter.domain, one + by))) return false;
    const law = lawOf(shifted(by), years);
    return law.upper >= 1 && Number.isFinite(realCumulant(law, 1));
  };
  const { smallestSize, mostHalvings } = isEntropy ? FOR_ENTROPY : USUAL;
  const isAboveZero = parameter.domain.min === 0 && parameter.domain.excludesMin;
  return {
    shifted,
    isUsable,
    mostHalvings,
    firstStep: FIRST_STEP * (isAboveZero ? size : Math.max(size, smallestSize)),
  };
}

const notSmooth = ({ name }: Target): NoAnswerError =>
  new NoAnswerError(
    `${quote("parameter", name)}: the price is not smooth in it here. Move the strike or the parameter a little.`,
  );

/** A fourth-order difference, whose step is halved until two results agree. */
export function europeanSensitivity(target: Target, model: Model, payoff: Payoff, terms: Terms): number {
  checkTerms(terms);
  const shifts = shiftsOf(target, model, terms.years);
  if (!shifts) return 0;
  const { shifted, isUsable, mostHalvings } = shifts;
  // By parity a call and its put move alike, and the cheaper one carries less rounding.
  const cheaper = { ...payoff, type: outOfTheMoney(logMoneyness(terms)) };
  const sign = payoff.isDigital && cheaper.type !== payoff.type ? -1 : 1;
  const noise = PRICE_ROUNDING * (payoff.isDigital ? 1 : Math.min(terms.spot, terms.strike));
  let step = shifts.firstStep;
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
  throw notSmooth(target);
}

/** A second-order difference at one step: a grid's price has too few digits for more. */
const GRID_STENCILS: readonly Stencil[] = [
  [
    [-1, -0.5],
    [1, 0.5],
  ],
  [
    [0, -1.5],
    [1, 2],
    [2, -0.5],
  ],
  [
    [0, 1.5],
    [-1, -2],
    [-2, 0.5],
  ],
];

/** The derivative of the price in one parameter, the others held. A list's name alone shifts all its values together. */
export function* sensitivity(target: Target, instrument: Instrument, { model, curves }: Market): Steps<number> {
  if (instrument.kind === "european")
    return europeanSensitivity(target, model, instrument, termsAt(curves, instrument));
  const shifts = shiftsOf(target, model, instrument.years);
  if (!shifts) return 0;
  const { shifted, isUsable, firstStep: step } = shifts;
  const stencil = GRID_STENCILS.find((one) => one.every(([offset]) => isUsable(offset * step)));
  if (!stencil) throw notSmooth(target);
  let sum = 0;
  for (const [offset, weight] of stencil)
    sum += weight * (yield* value(instrument, { model: shifted(offset * step), curves })).value;
  return sum / step;
}
