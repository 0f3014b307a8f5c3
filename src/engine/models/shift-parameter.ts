import { ENTROPY, type Model } from "./model";

/**
 * The model with one parameter moved. A list moves as a whole, unless `index` picks one of its values. The result is not
 * checked: a calibrated ATS sits on its conditions, and each expiry's law exists on both sides of them.
 */
export function shiftParameter(model: Model, name: string, by: number, index?: number): Model {
  if (name === ENTROPY.name) return { ...model, entropy: (model.entropy ?? 0) + by };
  const current = model.values[name];
  const value =
    typeof current === "number" ? current + by : current.map((one, i) => (i === (index ?? i) ? one + by : one));
  return { ...model, values: { ...model.values, [name]: value } };
}
