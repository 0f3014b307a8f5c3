// Where commas separate a model's values, a decimal comma splits one in two, and the last then passes for the drift.
import { InputError, quote } from "../../core/errors";
import type { Family } from "../../models/family";
import { createModel } from "../../models/model";
import { readTypedNumber } from "../cells/typed-number";
import type { TypedEntry } from "./split-text";

/** A drift beyond ±100% a year is more likely the decimals of another number. */
const LARGEST_DRIFT = 1;
/** No one writes a value as "-0" or "05". */
const SURELY_ONE_NUMBER = /^[-−]0,|,0\d/;
/** Keeps the logarithm of a value of 0 finite. */
const NEARLY_ZERO = 1e-3;

/** How unlike the family's example the values are. */
function oddness({ parameters, example }: Family, values: readonly number[]): number {
  const size = (value: number): number => Math.log(Math.abs(value) + NEARLY_ZERO);
  return parameters.reduce((sum, { name }, i) => sum + Math.abs(size(values[i]) - size(Number(example[name]))), 0);
}

function isModel(family: Family, values: readonly number[]): boolean {
  try {
    createModel({ family, values: Object.fromEntries(family.parameters.map(({ name }, i) => [name, values[i]])) });
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

interface Pair {
  readonly text: string;
  /** The place of its second value. */
  readonly i: number;
}

/** The pair that gives the most ordinary model when read as one number, unless the values as they stand are likelier. */
function likeliestStray(family: Family, values: readonly number[], pairs: readonly Pair[]): Pair | undefined {
  const rivals = pairs.flatMap((pair) => {
    const joined = [
      ...values.slice(0, pair.i - 1),
      readTypedNumber(pair.text, true) ?? NaN,
      ...values.slice(pair.i + 1),
    ];
    const isOther = joined.some((value, k) => value !== values[k]);
    return isOther && isModel(family, joined) ? [{ pair, oddness: oddness(family, joined) }] : [];
  });
  const [best] = rivals.sort((a, b) => a.oddness - b.oddness);
  const usesPoints = values.some((value) => !Number.isInteger(value));
  const standsAlone = usesPoints && Math.abs(values[values.length - 1]) <= LARGEST_DRIFT && isModel(family, values);
  return best && !(standsAlone && oddness(family, values) <= best.oddness) ? best.pair : undefined;
}

/** Refuses text in which two values by position could as well be one number with a decimal comma. */
export function checkStrayCommas(family: Family, entries: readonly TypedEntry[]): void {
  const pairs = entries.flatMap(({ withPrevious }, i) => (withPrevious ? [{ text: withPrevious, i }] : []));
  if (pairs.length === 0) return;
  const values = entries.flatMap(({ name, value }) => (name === undefined && typeof value === "number" ? [value] : []));
  const hasDrift = !family.leadsWithLocation && values.length === family.parameters.length + 1;
  const stray =
    pairs.find(({ text }) => SURELY_ONE_NUMBER.test(text)) ??
    (hasDrift ? likeliestStray(family, values, pairs) : undefined);
  if (!stray) return;
  const effect = hasDrift ? `, which would make ${values.at(-1)} the drift mu` : "";
  throw new InputError(
    `${quote("values", stray.text)}: could be one number or two${effect}. ` +
      "Write decimals with a point, or separate the values by semicolons, or name them.",
  );
}
