import { check } from "../services/errors";
import * as catalogue from "../services/models";
import { parametersOf } from "./parameters-of";
import type { ModelParameters } from "./plain-data";
import { ANY_NUMBER, modelIn, numberIn, readFields, textIn } from "./read-arguments";

export interface CatalogueEntry {
  name: string;
  title: string;
  /** In positional order. */
  parameters: { name: string; meaning: string; range: string }[];
  /** Model text. */
  example: string;
}

export interface Carry {
  readonly rate: number;
  /** 0 if left out. */
  readonly dividend?: number;
}

/** Model text from a name and values by name, as LEVY.MODEL writes it. */
export function model(name: string, values: Readonly<Record<string, number | readonly number[]>>): string {
  const isObject = typeof values === "object" && values !== null && !Array.isArray(values);
  check(isObject, "values", values, "give an object, such as { sigma: 0.2 }");
  const rows = Object.entries(values).map(([key, value]) => [
    key,
    Array.isArray(value) ? `[${value.map((one) => numberIn(key, one)).join(", ")}]` : numberIn(key, value),
  ]);
  return catalogue.formatModel(catalogue.modelFromCells([["model", textIn("name", name)], ...rows]));
}

/** The values of a model, or of a market's model, by name: the rows of LEVY.PARAMS. */
export function params(model: string): ModelParameters {
  return parametersOf(modelIn(model));
}

/** The catalogue, as LEVY.MODELS lists it. */
export function models(): CatalogueEntry[] {
  const rows = catalogue.catalogueTable().slice(1) as string[][];
  return catalogue.CATALOGUE.map(({ name, title }) => {
    const own = rows.filter((row) => row[0] === name);
    return {
      name,
      title,
      parameters: own.map(([, , name, meaning, range]) => ({ name, meaning, range })),
      example: own[0][5],
    };
  });
}

/** A real-world model under a risk-neutral measure, as LEVY.RISKNEUTRAL writes it. */
export function riskNeutral(model: string, measure: "esscher" | "entropy" | "mean", carry: Carry): string {
  const { rate, dividend = 0 } = readFields("carry", carry, { rate: ANY_NUMBER, dividend: ANY_NUMBER }, ["rate"]);
  const chosen = catalogue.readMeasure(textIn("measure", measure));
  return catalogue.formatModel(catalogue.riskNeutral(modelIn(model), chosen, rate, dividend));
}
