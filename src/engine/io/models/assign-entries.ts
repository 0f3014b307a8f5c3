import { check, InputError, quote } from "../../core/errors";
import type { Family, Values } from "../../models/family";
import {
  checkRanges,
  createModel,
  ENTROPY,
  LOCATION,
  MU,
  needsFiniteMean,
  type PartialModel,
} from "../../models/model";
import type { Parameter } from "../../models/parameter";
import { scaleModel, VOL_SCALE } from "../../models/scale-model";
import { findParameter } from "./names";
import type { Entry, TypedEntry } from "./split-text";
import { checkStrayCommas } from "./stray-comma";

/** The ways to give the drift of a model of the family. Prices depend on none of them. */
export function driftParameters(family: Family): Parameter[] {
  return family.levy ? [MU, LOCATION] : [MU];
}

/** Gives each unnamed value the name of its position. One more value than parameters is mu. */
export function nameEntries(family: Family, entries: readonly TypedEntry[]): Required<Entry>[] {
  const order = (family.leadsWithLocation ? [LOCATION, ...family.parameters] : [...family.parameters, MU]).map(
    ({ name }) => name,
  );
  if (entries.length <= order.length) checkStrayCommas(family, entries);
  return entries.map(({ name, value }, i) => {
    if (name !== undefined) return { name, value };
    if (i >= order.length) {
      throw new InputError(
        `${family.name} takes at most ${order.length} values (${order.join(", ")}) but got ${entries.length}. ` +
          "With decimal commas, separate the values by semicolons.",
      );
    }
    check(
      i === 0 || entries[i - 1].name === undefined,
      `value ${i + 1}`,
      value,
      "needs a name, since it follows a named value",
    );
    return { name: order[i], value };
  });
}

function collect(
  parameters: readonly Parameter[],
  entries: readonly Required<Entry>[],
  needsMean = true,
): Partial<Values> {
  const values: Record<string, Entry["value"]> = {};
  for (const entry of entries) {
    const { name, isList } = findParameter(parameters, entry.name) as Parameter;
    check(!(name in values), entry.name, entry.value, `gives ${name} a second time`);
    check(isList || typeof entry.value === "number", name, entry.value, "must be one number, not a list");
    values[name] = isList && typeof entry.value === "number" ? [entry.value] : entry.value;
  }
  checkRanges(parameters, values, needsMean);
  return values;
}

function unknownParameter(family: Family, entries: readonly Required<Entry>[]): InputError {
  const spell = (parameters: readonly Parameter[]): string => `(${parameters.map(({ name }) => name).join(", ")})`;
  const forms = [family, ...(family.otherForms ?? [])].map(({ parameters }) => parameters);
  const isForeignTo = (parameters: readonly Parameter[]) => (entry: Required<Entry>) =>
    !findParameter([...parameters, ...driftParameters(family), ENTROPY], entry.name);
  const { name, value } =
    entries.find(isForeignTo(forms.flat())) ?? (entries.find(isForeignTo(family.parameters)) as Required<Entry>);
  const extras = driftParameters(family).map((extra) => extra.name);
  return new InputError(
    `${quote(name, value)}: does not belong here. ${family.name} takes ${forms.map(spell).join(" or ")}, and may add ${extras.join(" or ")}.`,
  );
}

/** Matches named values to the family's parameters, in its own form or in another one that is given in full. */
export function assignEntries(family: Family, entries: readonly Required<Entry>[]): PartialModel {
  const scales = entries.filter(({ name }) => findParameter([VOL_SCALE], name));
  if (scales.length > 0) {
    const model = createModel(
      assignEntries(
        family,
        entries.filter((entry) => !scales.includes(entry)),
      ),
    );
    return scaleModel(model, collect([VOL_SCALE], scales).volScale as number);
  }
  const extras = [...driftParameters(family), ENTROPY];
  const isExtra = ({ name }: Required<Entry>): boolean =>
    !findParameter(family.parameters, name) && findParameter(extras, name) !== undefined;
  const extraValues = collect(extras, entries.filter(isExtra)) as Readonly<Record<string, number>>;
  const { mu, location } = extraValues;
  check(
    mu === undefined || location === undefined,
    "mu",
    mu,
    `cannot be given with location=${location}: both set the drift`,
  );

  const own = entries.filter((entry) => !isExtra(entry));
  const fits = (parameters: readonly Parameter[]): boolean => own.every(({ name }) => findParameter(parameters, name));
  const needsMean = needsFiniteMean(extraValues);
  if (fits(family.parameters)) return { family, values: collect(family.parameters, own, needsMean), ...extraValues };
  const form = family.otherForms?.find(({ parameters }) => fits(parameters));
  if (!form) throw unknownParameter(family, entries);

  const values = collect(form.parameters, own);
  const names = form.parameters.map(({ name }) => name);
  const missing = names.filter((name) => values[name] === undefined);
  if (missing.length > 0)
    throw new InputError(`${family.name} in the form (${names.join(", ")}) needs a value for ${missing.join(", ")}.`);
  return { family, values: form.convert(values as Readonly<Record<string, number>>, needsMean), ...extraValues };
}
