import { readTypedNumber } from "../../engine/services/cells";
import { check } from "../../engine/services/errors";
import { createModel, type Family, type Model } from "../../engine/services/models";

/** A model as it is being typed: for each parameter one text, or one for each knot of a list. */
export interface Draft {
  readonly family: Family;
  readonly texts: Readonly<Record<string, readonly string[]>>;
}

/** A new knot continues the two before it. */
export const FEWEST_KNOTS = 2;

export const exampleOf = (family: Family, name: string): number[] => [family.example[name]].flat();

/** The lists that run over time, with one value or several at each knot. */
const listNames = (family: Family): string[] =>
  family.parameters.flatMap(({ name, isList, isChosen }) => (isList && !isChosen ? [name] : []));

export function exampleDraft(family: Family): Draft {
  const texts = family.parameters.map(({ name }) => [name, exampleOf(family, name).map(String)]);
  return { family, texts: Object.fromEntries(texts) };
}

export function withText({ family, texts }: Draft, name: string, index: number, text: string): Draft {
  return { family, texts: { ...texts, [name]: texts[name].map((old, i) => (i === index ? text : old)) } };
}

/** 0 for a model without lists. */
export function knotCount({ family, texts }: Draft): number {
  return texts[listNames(family)[0]]?.length ?? 0;
}

function withLists(draft: Draft, change: (list: readonly string[], perKnot: number) => string[]): Draft {
  const { family, texts } = draft;
  const lists = listNames(family).map((name) => [name, change(texts[name], texts[name].length / knotCount(draft))]);
  return { family, texts: { ...texts, ...Object.fromEntries(lists) } };
}

export const withoutLastKnot = (draft: Draft): Draft => withLists(draft, (list, perKnot) => list.slice(0, -perKnot));

/** The new knot is a year after the last. Each list goes on as a power of time, which is the first list. */
export function withAnotherKnot(draft: Draft): Draft {
  const numberOf = (text: string): number => readTypedNumber(text) ?? NaN;
  const [earlier, latest] = draft.texts[listNames(draft.family)[0]].slice(-2).map(numberOf);
  const power = Math.log(1 + 1 / latest) / Math.log(latest / earlier);
  return withLists(draft, (list, perKnot) => {
    const added = list.slice(-perKnot).map((text, i) => {
      const [before, last] = [list[list.length - 2 * perKnot + i], text].map(numberOf);
      const next = last * (last / before) ** power;
      return Number.isFinite(next) ? String(Number(next.toPrecision(4))) : text;
    });
    return [...list, ...added];
  });
}

export function readNumber(name: string, text: string): number {
  const value = readTypedNumber(text);
  check(value !== undefined, name, text, "type a number, such as 0.2");
  return value;
}

/** Throws an InputError that says which value or condition is wrong. */
export function modelOf({ family, texts }: Draft): Model {
  const values = family.parameters.map(({ name, isList }) => [
    name,
    isList ? texts[name].map((text, i) => readNumber(`${name}[${i + 1}]`, text)) : readNumber(name, texts[name][0]),
  ]);
  // LEVY.MODEL takes values in order, so a leading location cannot be left out.
  return createModel({
    family,
    values: Object.fromEntries(values),
    location: family.leadsWithLocation ? 0 : undefined,
  });
}
