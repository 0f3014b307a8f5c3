import { InputError } from "../../core/errors";
import { ADDITIVE } from "../../models/families/additive";
import { createModel, type Model } from "../../models/model";
import { isInDomain, type Parameter } from "../../models/parameter";
import { shiftParameter } from "../../models/shift-parameter";
import type { Move } from "./move";

/** Of the parameter's size. */
const NUDGE = 1e-6;
/** A value of 0 says nothing of the parameter's scale. */
const SMALLEST_SIZE = 0.01;
/** Raising ADDITIVE's rates from 0 adds kinds of jump, which resizes a grid. The nudge must outweigh that. */
const ADDITIVE_NUDGE = 1e-5;

/** Those that a calibration can move: not the knots' times, nor one that the user chooses. */
export function riskParameters({ family, values }: Model): Parameter[] {
  return family.parameters.filter(({ name, isChosen }) => !isChosen && values[name] !== family.knots?.(values));
}

export function isValid(model: Model): boolean {
  try {
    createModel(model);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A nudge of one parameter, the others held. The values of a list move together, as in SENSITIVITY. */
export function parameterMove(model: Model, { name, domain, search }: Parameter): Move {
  const all = [model.values[name]].flat();
  const size = Math.max(Math.min(...all.map(Math.abs)), SMALLEST_SIZE);
  const nudge = model.family === ADDITIVE ? ADDITIVE_NUDGE : NUDGE * size;
  const moved = (by: number): Model => shiftParameter(model, name, by);
  const isInSearch = (value: number): boolean => !search || (value >= search[0] && value <= search[1]);
  const inDomain = [-nudge, nudge].filter((by) => all.every((value) => isInDomain(domain, value + by)));
  const valid = inDomain.filter((by) => isValid(moved(by)) && all.every((value) => isInSearch(value + by)));
  // A calibrated ATS may break a condition either way, yet each expiry's law exists on both sides.
  const sides = valid.length > 0 ? valid : inDomain;
  const [down, up] = [Math.min(0, ...sides), Math.max(0, ...sides)];
  return { down: moved(down), up: moved(up), size: up - down };
}
