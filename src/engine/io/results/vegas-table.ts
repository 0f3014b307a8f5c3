import type { Vegas } from "../../risk/vegas/vegas";
import type { Table } from "../cells/cells";

/** The result of VEGAS: a name, a value and its standard error in each row. */
export function vegasTable({ model, risks, warnings }: Vegas): Table {
  return [
    ...risks.map(({ label, value, standardError }) => [label, value, standardError]),
    ["model", model, ""],
    ["warning", warnings.join(" "), ""],
  ];
}
