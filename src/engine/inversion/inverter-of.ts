import { lawOf, type Model } from "../models/model";
import { BoundedCache } from "../numerics/bounded-cache";
import { Inverter } from "./inverter";

const modelNumbers = new WeakMap<Model, number>();
let modelsSeen = 0;
const inverters = new BoundedCache<string, Inverter>(500);
let last: { readonly model: Model; readonly years: number; readonly inverter: Inverter } | undefined;

/** The inverter for one model and horizon, shared by every strike and every call that asks for it. */
export function inverterOf(model: Model, years: number): Inverter {
  if (last?.model === model && last.years === years) return last.inverter;
  if (!modelNumbers.has(model)) modelNumbers.set(model, ++modelsSeen);
  const inverter = inverters.get(`${modelNumbers.get(model)} ${years}`, () => new Inverter(lawOf(model, years)));
  last = { model, years, inverter };
  return inverter;
}
