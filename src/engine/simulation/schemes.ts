import { check, InputError, quote } from "../core/errors";
import type { Values } from "../models/family";
import { hasIndependentIncrements } from "../models/increment-law";
import type { Model } from "../models/model";
import type { Scheme } from "../models/samplers/sampler";

export const SCHEME_NAMES = ["exact", "qe", "inversion", "truncation"] as const;
export type SchemeName = (typeof SCHEME_NAMES)[number];

/** The family's own scheme. It knows nothing of an entropy tilt, which only the law carries. */
export function ownScheme(model: Model): Scheme<Values> | undefined {
  return model.entropy === undefined ? model.family.scheme : undefined;
}

/** The schemes that can draw this model, the default first. */
export function schemesOf(model: Model): SchemeName[] {
  const own = ownScheme(model);
  const general = hasIndependentIncrements(model) ? (["inversion", "truncation"] as const) : [];
  return [...(own ? [own.name] : []), ...general];
}

export function chooseScheme(model: Model, wanted: SchemeName | undefined): SchemeName {
  const names = schemesOf(model);
  if (names.length === 0) throw new InputError(`${quote("model", model.family.name)}: has no way to draw its paths.`);
  check(!wanted || names.includes(wanted), "scheme", wanted, `this model is drawn by ${names.join(" or ")}`);
  return wanted ?? names[0];
}
