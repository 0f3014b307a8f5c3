import { anyLawOf, type Model } from "../models/model";
import { checkPriceable } from "./check-priceable";
import { Inverter } from "./inverter";

type Generation = Map<Model, Map<number, Inverter>>;

/** The most recent this many are always kept, and never over twice as many. Keeping more slows the garbage collector. */
const GENERATION_SIZE = 128;

let recent: Generation = new Map();
let older: Generation = new Map();
let recentCount = 0;

/** A map is slow to look up a fraction, and a slice asks for the same inverter many times running. */
let latest: { model: Model; years: number; inverter: Inverter } | undefined;

/** For the distribution alone, which any model has. */
export function anyInverterOf(model: Model, years: number): Inverter {
  const known = recent.get(model)?.get(years);
  if (known) return known;
  const inverter = older.get(model)?.get(years) ?? new Inverter(anyLawOf(model, years));
  if (recentCount++ === GENERATION_SIZE) [older, recent, recentCount] = [recent, new Map(), 1];
  const ofModel = recent.get(model);
  if (ofModel) ofModel.set(years, inverter);
  else recent.set(model, new Map([[years, inverter]]));
  return inverter;
}

/** The inverter that prices under one model and horizon, shared by every strike and every call that asks for it. */
export function inverterOf(model: Model, years: number): Inverter {
  if (latest?.model !== model) checkPriceable(model);
  if (latest?.model !== model || latest.years !== years)
    latest = { model, years, inverter: anyInverterOf(model, years) };
  return latest.inverter;
}
