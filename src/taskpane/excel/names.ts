import type { DefinedName, NameChange } from "../workbook";

export async function readNames(context: Excel.RequestContext): Promise<DefinedName[]> {
  const names = context.workbook.names.load("items/name,items/formula");
  await context.sync();
  return names.items.map(({ name, formula }) => ({ name, formula: String(formula) }));
}

/** The changes go in one batch, so that nothing calculates from half of them. */
export async function setNames(context: Excel.RequestContext, changes: readonly NameChange[]): Promise<void> {
  const { names } = context.workbook;
  const items = changes.map(({ name }) => names.getItemOrNullObject(name));
  await context.sync();
  context.application.suspendApiCalculationUntilNextSync();
  changes.forEach(({ name, formula, isHidden }, index) => {
    const item = items[index];
    if (formula === undefined) {
      if (!item.isNullObject) item.delete();
    } else if (item.isNullObject) names.add(name, formula).visible = !isHidden;
    else item.formula = formula;
  });
  await context.sync();
}
