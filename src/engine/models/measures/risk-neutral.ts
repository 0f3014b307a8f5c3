import { checkRate } from "../../core/checks";
import { check, NoAnswerError, quote } from "../../core/errors";
import { realCumulant } from "../law";
import { createModel, lawOf, type Model, realWorldDrift } from "../model";
import { entropyTilt } from "./entropy-tilt";
import { esscherTilt } from "./esscher-tilt";

export type Measure = "mean" | "esscher" | "entropy";

/** The model's shape under the measure, without a drift. */
function tilted(model: Model, measure: Measure, carry: number): Model {
  const { family, values, entropy } = model;
  if (measure === "mean") return { family, values, entropy };
  const { levy } = family;
  check(levy !== undefined, "measure", measure, `needs a Lévy model, which ${family.name} is not. Use "mean"`);
  const year = lawOf(model, 1);
  const location = realWorldDrift(model, year, 1);
  if (measure === "entropy") {
    // Two such tilts add up, so the whole of β is found from the untilted law.
    const beta = entropyTilt(family.law(values, 1), levy.diffusionVariance(values), location, carry);
    return { family, values, entropy: beta };
  }
  try {
    // The two kinds of tilt multiply the jump density, in either order.
    const tilt = esscherTilt(year, location, carry);
    return { family, values: tilt === 0 ? values : levy.esscher(values, tilt), entropy };
  } catch (error) {
    if (!entropy || !(error instanceof NoAnswerError)) throw error;
    throw new NoAnswerError(
      `${quote("entropy", entropy)}: no Esscher tilt that ${family.name} can express makes this model risk-neutral. ` +
        'Start from the model without entropy, or use "mean".',
    );
  }
}

/** The model under a measure in which the price grows at rate − dividend. */
export function riskNeutral(model: Model, measure: Measure, rate: number, dividend: number): Model {
  checkRate("rate", rate);
  checkRate("dividend", dividend);
  const carry = rate - dividend;
  const shape = createModel(tilted(model, measure, carry));
  if (!shape.family.leadsWithLocation) return { ...shape, mu: carry };
  return { ...shape, location: carry - realCumulant(lawOf(shape, 1), 1) };
}
