import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { areaOf } from "../../taskpane/host/references";
import type { DefinedName, NameChange } from "../../taskpane/workbook";

function workbookNames(book: FWorkbook): ReturnType<FWorkbook["getDefinedNames"]> {
  return book.getDefinedNames().filter((name) => name.isWorkbookScope());
}

export function readNames(book: FWorkbook): DefinedName[] {
  return workbookNames(book).map((item) => {
    const formula = item.getFormulaOrRefString().replace(/^=?/, "=");
    const sheet = areaOf(formula)?.sheet;
    return { name: item.getName(), formula: sheet === undefined || book.getSheetByName(sheet) ? formula : "=#REF!" };
  });
}

export function setNames(book: FWorkbook, changes: readonly NameChange[]): void {
  const items = new Map(workbookNames(book).map((item) => [item.getName().toLowerCase(), item]));
  for (const { name, formula, isHidden = false } of changes) {
    const item = items.get(name.toLowerCase());
    if (formula === undefined) {
      item?.delete();
      continue;
    }
    // Univer keeps a reference without the equals sign.
    const content = areaOf(formula) ? formula.slice(1) : formula;
    if (item) item.setRef(content);
    else {
      const builder = book.newDefinedNameBuilder().setName(name).setRef(content).setScopeToWorkbook();
      book.insertDefinedNameBuilder(builder.setHidden(isHidden).build());
    }
  }
  // Univer declines a change without an error, as it does in a protected workbook.
  const now = new Map(readNames(book).map(({ name, formula }) => [name.toLowerCase(), formula]));
  const declined = changes.find(({ name, formula }) => now.get(name.toLowerCase()) !== formula);
  if (declined) throw new Error(`The spreadsheet did not let ${declined.name} be changed.`);
}
