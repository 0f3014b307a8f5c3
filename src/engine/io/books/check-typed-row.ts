import type { Cell } from "../cells/cells";
import { checkOneWay, checkTypedPrices } from "../cells/two-way-numbers";
import { typedLevels } from "../contracts/typed-levels";
import type { BookColumns } from "./book-columns";
import type { ListedRow } from "./list-rows";

/** Refuses a size such as "1.000". */
export function checkTypedSizes({ cells }: ListedRow, { quantity, lots, multipliers }: BookColumns): void {
  const unbracketed = (cell: Cell): Cell => (typeof cell === "string" ? cell.replace(/[()]/g, "") : cell);
  if (quantity !== undefined) checkOneWay("quantity", unbracketed(cells[quantity]));
  if (lots !== undefined) checkOneWay("lots", unbracketed(cells[lots]));
  for (const column of multipliers) checkOneWay("multiplier", cells[column]);
}

/** Refuses a strike or a barrier such as "4.000" where thousands would suit the spot. */
export function checkTypedLevels({ terms }: ListedRow, spot: number | undefined): void {
  checkTypedPrices([{ name: "spot", cell: spot }, { name: "strike", cell: terms.strike }, ...typedLevels(terms.type)]);
}
