import type { DefinedName, NameChange } from "../workbook";

/** Desktop Excel gives a name's formula in the user's language, where #REF! may be #BEZUG! or #¡REF!. */
const inEnglish = (formula: string): string => formula.replace(/^=#[^!]+!/, "=#REF!").replace(/!#[^!']+!$/, "!#REF!");

export async function readNames(context: Excel.RequestContext): Promise<DefinedName[]> {
  const names = context.workbook.names.load("items/name,items/formula");
  await context.sync();
  return names.items.map(({ name, formula }) => ({ name, formula: inEnglish(String(formula)) }));
}

export async function isCalculationManual(context: Excel.RequestContext): Promise<boolean> {
  const application = context.application.load("calculationMode");
  await context.sync();
  return application.calculationMode === "Manual";
}

/** The changes go in one batch, so that nothing calculates from half of them. */
export async function setNames(context: Excel.RequestContext, changes: readonly NameChange[]): Promise<void> {
  const { names } = context.workbook;
  const items = changes.map(({ name }) => names.getItemOrNullObject(name));
  const isManual = await isCalculationManual(context);
  context.application.suspendApiCalculationUntilNextSync();
  changes.forEach(({ name, formula, isHidden }, index) => {
    const item = items[index];
    if (formula === undefined) {
      if (!item.isNullObject) item.delete();
    } else if (item.isNullObject) names.add(name, formula).visible = !isHidden;
    else item.formula = formula;
  });
  await context.sync();
  // Microsoft leaves it to whoever suspends calculation to catch up.
  if (!isManual) context.application.calculate("Recalculate");
  await context.sync();
}
