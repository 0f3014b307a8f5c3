import { CATALOGUE } from "../../models/catalogue";
import { formatModel } from "../../models/format-model";
import { LOCATION } from "../../models/model";
import { describeDomain } from "../../models/parameter";
import type { Table } from "../cells/cells";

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
