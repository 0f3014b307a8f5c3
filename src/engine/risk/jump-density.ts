import { NoAnswerError } from "../errors";
import { lawOf, type Model } from "../models/model";
import { Complex } from "../numerics/complex";
import { checkYears } from "../pricing/contract";

/** The Lévy density: the expected number of jumps in the log price up to `years`, per unit of jump size x. */
export function jumpDensity(model: Model, x: number, years: number): number {
  checkYears(years);
  const { jumps } = lawOf(model, years);
  if (!jumps) return 0;
  const at = (size: number): number => Math.exp(jumps.logDensity(new Complex(size, 0), new Complex()).re);
  if (x !== 0) return at(x);

  // At 0 there is a value only if both sides tend to the same one.
  const [left, right, nearer] = [-1e-40, 1e-40, 1e-80].map(at);
  if (Math.abs(left - right) + Math.abs(nearer - right) <= 1e-12 * right) return nearer;
  throw new NoAnswerError("x=0: this model's jump density is infinite or breaks there. Use an x either side of 0.");
}
