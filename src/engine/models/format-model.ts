import type { PartialModel } from "./model";

export type ParameterRow = [name: string, value: number | string];

/** The parameters that are given, in canonical order. A list is text, so that it fits one cell. */
export function parameterRows({ family, values, entropy, mu, location }: PartialModel): ParameterRow[] {
  const own = [...family.parameters.map(({ name }) => [name, values[name]] as const), ["entropy", entropy] as const];
  const drift = [["mu", mu] as const, ["location", location] as const];
  const all = family.leadsWithLocation && location !== undefined ? [...drift, ...own] : [...own, ...drift];
  return all.flatMap(([name, value]): ParameterRow[] => {
    if (value === undefined) return [];
    return [[name, typeof value === "number" ? value : `[${value.join(", ")}]`]];
  });
}

/** The canonical text, which reads back as exactly the same model. */
export function formatModel(model: PartialModel): string {
  const rows = parameterRows(model).map(([name, value]) => `${name}=${value}`);
  return `${model.family.name}(${rows.join(", ")})`;
}
