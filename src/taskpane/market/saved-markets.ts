import { DefinedNames, publicName } from "../desk/defined-names";
import { inTurn } from "../desk/in-turn";
import { readSettings } from "../desk/settings";
import type { Workbook } from "../workbook";
import type { MarketSource } from "./pane-market";

/** The text in the cell that a defined name refers to. */
export async function readNamedText(
  workbook: Workbook,
  names: DefinedNames,
  name: string,
): Promise<string | undefined> {
  const area = names.area(name);
  const cell = area && (await workbook.read(area))[0][0];
  return typeof cell === "string" && cell !== "" ? cell : undefined;
}

/** What names such as SPX_Market give a formula. */
export function readSavedMarkets({ workbook }: { readonly workbook: Workbook }): Promise<MarketSource[]> {
  return inTurn(async () => {
    const calibrations = await readSettings(workbook);
    if (calibrations.length === 0) return [];
    const names = new DefinedNames(await workbook.names());
    const markets: MarketSource[] = [];
    for (const { name, prefix } of calibrations) {
      const definedName = publicName(prefix, "Market");
      const text = await readNamedText(workbook, names, definedName);
      if (text) markets.push({ name, text, definedName });
    }
    return markets;
  });
}
