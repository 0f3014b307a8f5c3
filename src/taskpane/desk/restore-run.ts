import { readCurve } from "../../engine/services/chains";
import { InputError } from "../../engine/services/errors";
import { formatModel, modelFromCells } from "../../engine/services/models";
import { messageOf } from "../message-of";
import type { Area, Workbook } from "../workbook";
import { changeNames, NOWHERE, partsToMove } from "./change-names";
import { DefinedNames, ESSENTIAL_PARTS, type Part, publicName, runName } from "./defined-names";
import { inTurn } from "./in-turn";
import { isModelOf } from "./logged-model";
import type { Run } from "./saved-calibration";

interface Restored {
  /** Whether the user has edited the model on its sheet since. */
  readonly isEdited: boolean;
  /** The run has no market, so the name for one gives an error rather than another run's prices. */
  readonly hasLostMarket: boolean;
  /** The calibration's own, or "". */
  readonly warning: string;
}

/** Points the names at an earlier run. */
export function restoreRun(workbook: Workbook, prefix: string, run: Run): Promise<Restored> {
  const { number, sheet } = run;
  return inTurn(async () => {
    const names = new DefinedNames(await workbook.names());
    const areaOf = (part: Part): Area => {
      const area = names.area(runName(prefix, number, part));
      if (area) return area;
      throw new InputError(`Run ${number} cannot be restored: its sheet ${sheet}, or a table on it, has been deleted.`);
    };
    ESSENTIAL_PARTS.forEach(areaOf);
    const parts = partsToMove(names, prefix, true);

    const [modelCells, forwardCells] = [await workbook.read(areaOf("Model")), await workbook.read(areaOf("Forwards"))];
    let isEdited: boolean;
    try {
      readCurve(forwardCells);
      isEdited = !isModelOf(run, formatModel(modelFromCells(modelCells)));
    } catch (error) {
      const where = areaOf("Model").sheet;
      throw new InputError(
        `Run ${number} cannot be restored: its sheet ${where} has been changed. ${messageOf(error)}`,
      );
    }

    const changes = parts.flatMap((part) => {
      const [name, own] = [publicName(prefix, part), runName(prefix, number, part)];
      if (names.area(own)) return { name, formula: names.formula(own) };
      return names.formula(name) === undefined ? [] : { name, formula: NOWHERE };
    });
    const hasLostMarket = changes.some(({ formula }) => formula === NOWHERE);
    const warning = String(modelCells.find(([label]) => label === "warning")?.[1] ?? "");
    return changeNames(workbook, names, changes, async () => ({ isEdited, hasLostMarket, warning }));
  });
}
