import { checkYears } from "../core/checks";
import { NoAnswerError } from "../core/errors";
import { jumpDensityOf } from "../models/law";
import { anyLawOf, type Model } from "../models/model";

/** A density that falls by this much on the last stretch to 0 tends to 0. */
const VANISHING = 1e-6;

/** The Lévy density: the expected number of jumps in the log price up to `years`, per unit of jump size x. */
export function jumpDensity(model: Model, x: number, years: number): number {
  checkYears(years);
  const law = anyLawOf(model, years);
  if (x !== 0) return jumpDensityOf(law, x);

  // At 0 there is a value only if both sides tend to the same one.
  const [left, right, nearer] = [-1e-40, 1e-40, 1e-80].map((near) => jumpDensityOf(law, near));
  if (Math.max(left, right) < VANISHING * Math.max(...[-1e-20, 1e-20].map((near) => jumpDensityOf(law, near))))
    return 0;
  if (Math.abs(left - right) + Math.abs(nearer - right) <= 1e-12 * right) return nearer;
  throw new NoAnswerError("x=0: this model's jump density is infinite or breaks there. Use an x either side of 0.");
}
