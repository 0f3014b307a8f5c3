import type { Table } from "../tables/cells";
import { CATALOGUE } from "./catalogue";
import { formatModel } from "./format-model";
import { LOCATION } from "./model";
import { describeDomain } from "./parameter";

/** The result of MODELS: one row for each parameter of each model, in positional order. */
export function catalogueTable(): Table {
  const rows = CATALOGUE.flatMap((family) => {
    const example = formatModel({ family, values: family.example });
    const parameters = family.leadsWithLocation ? [LOCATION, ...family.parameters] : family.parameters;
    return parameters.map(({ name, meaning, domain, isList }) => {
      const range = `${isList ? "a list, each " : ""}${describeDomain(domain)}`;
      return [family.name, family.title, name, meaning, range, example];
    });
  });
  return [["name", "title", "parameter", "meaning", "range", "example"], ...rows];
}
