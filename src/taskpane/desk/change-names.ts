import { InputError, quote } from "../../engine/services/errors";
import { messageOf } from "../message-of";
import type { NameChange, Workbook } from "../workbook";
import { DefinedNames, isBroken, type Part, PARTS, publicName } from "./defined-names";

/** The names could be neither changed nor put back. */
export class MixedNamesError extends Error {}

/** What a name is set to while it has no cells. */
export const NOWHERE = "=#REF!";

/**
 * The parts whose names may be moved: each is free, refers to a run, or has lost the run that it referred to. A name of
 * the user's stops the change, but for a market's, which a saved calibration may have done without until then.
 */
export function partsToMove(names: DefinedNames, prefix: string, isSaved: boolean): Part[] {
  const runs = names.runNumbers(prefix);
  return PARTS.filter((part) => {
    const name = publicName(prefix, part);
    const formula = names.formula(name);
    if (formula === undefined || (isSaved && isBroken(formula))) return true;
    if (runs.some((run) => names.pointsAt(prefix, run, part))) return true;
    if (isSaved && part === "Market") return false;
    const advice = isSaved ? "Rename or delete it in the Name Manager" : "Save under another name";
    throw new InputError(`${quote(name, formula)}: this defined name is yours, and has been left as it is. ${advice}.`);
  });
}

/** Makes the changes and then calls `finish`. If either fails, the names go back to what they were. */
export async function changeNames<Result>(
  workbook: Workbook,
  before: DefinedNames,
  changes: readonly NameChange[],
  finish: () => Promise<Result>,
): Promise<Result> {
  try {
    await workbook.setNames(changes);
    return await finish();
  } catch (error) {
    await putBack(workbook, before, changes).catch(() => {
      throw new MixedNamesError(
        `${messageOf(error)} The defined names could not be put back, so they may refer to different runs. Restore a run under Desk before you use any price.`,
      );
    });
    throw error;
  }
}

/** Leaves alone the names that did not change: the one that refused would refuse again. */
async function putBack(workbook: Workbook, before: DefinedNames, changes: readonly NameChange[]): Promise<void> {
  const now = new DefinedNames(await workbook.names());
  const changed = changes.filter(({ name }) => now.formula(name) !== before.formula(name));
  await workbook.setNames(
    changed.map(({ name }) => {
      const formula = before.formula(name);
      // A reference to a deleted sheet cannot be entered as it reads.
      return { name, formula: formula !== undefined && isBroken(formula) ? NOWHERE : formula };
    }),
  );
}
