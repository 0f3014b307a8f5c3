import { check } from "../../core/errors";
import { ENTROPY, hasUpJumps, type Model } from "../../models/model";
import { ANY, type Parameter } from "../../models/parameter";
import type { Target } from "../../risk/greeks/sensitivity";
import { driftParameters } from "./assign-entries";
import { findParameter } from "./names";

function entropyOf(model: Model): Parameter {
  return hasUpJumps(model) ? { ...ENTROPY, domain: { ...ANY, max: 0, excludesMax: false } } : ENTROPY;
}

/** The parameter that the text names, and for "sigma[2]" the index in its list. */
export function findTarget(model: Model, text: string): Target {
  const { family, values, entropy } = model;
  const [, name, position] = /^(.*?)(?:\[\s*(\d+)\s*\])?\s*$/s.exec(text) as RegExpExecArray;
  const own = entropy === undefined ? family.parameters : [...family.parameters, entropyOf(model)];
  const parameter = findParameter([...own, ...driftParameters(family)], name);
  check(parameter !== undefined, "parameter", text, `${family.name} has ${own.map((one) => one.name).join(", ")}`);
  if (position === undefined) return { name: text, parameter };
  const list = values[parameter.name];
  const length = typeof list === "object" ? list.length : 0;
  check(
    +position >= 1 && +position <= length,
    "parameter",
    text,
    length ? `counts from 1 to ${length}` : "is not a list",
  );
  return { name: text, parameter, index: +position - 1 };
}
