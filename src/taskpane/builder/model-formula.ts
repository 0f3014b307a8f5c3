import type { Model } from "../../engine/services/models";

/** The formula that gives the model's text. Unlike the text in quotes, its numbers can be swapped for references. */
export function modelFormula({ family, values, location }: Model): string {
  const spelled = family.parameters.map(({ name }) => {
    const value = values[name];
    return (typeof value === "number" ? String(value) : `{${value.join(",")}}`).toUpperCase();
  });
  if (location !== undefined) spelled.unshift(String(location));
  return `=LEVY.MODEL("${family.name}", ${spelled.join(", ")})`;
}
