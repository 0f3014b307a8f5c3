import { InputError } from "../../core/errors";
import { CGMY } from "../../models/families/cgmy";
import { KOBOL } from "../../models/families/kobol";
import type { Family } from "../../models/family";
import type { PartialModel } from "../../models/model";
import { findFamily } from "./names";

/**
 * Reads a model of the named family. "KoBoL" is also a name of CGMY, so text under it that gives CGMY's own
 * parameter C, by name or by position, is a CGMY. KOBOL's five values seldom are: its fourth would be a Y above 2.
 */
export function readNamed(name: string, read: (family: Family) => PartialModel): PartialModel {
  const family = findFamily(name);
  if (family !== KOBOL) return read(family);
  try {
    const cgmy = read(CGMY);
    if (cgmy.values.C !== undefined) return cgmy;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return read(family);
}
