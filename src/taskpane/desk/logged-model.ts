// The text of an ADDITIVE model would fill the log within weeks, so only its run's sheet keeps it.
import { InputError } from "../../engine/services/errors";
import { formatModel, modelFromCells } from "../../engine/services/models";
import { isFreeForm } from "../chain/parameter-lists";
import { familyName } from "../format";
import type { Workbook } from "../workbook";
import { DefinedNames, runName } from "./defined-names";
import { EMPTY_HASH, extendHash, spellHash } from "./hash";
import type { Run } from "./saved-calibration";

const hashOf = (text: string): string => spellHash(extendHash(EMPTY_HASH, text));

export function loggedModel(text: string): Pick<Run, "model" | "modelHash"> {
  return isFreeForm(text) ? { model: familyName(text), modelHash: hashOf(text) } : { model: text };
}

/** Whether this canonical text is the model that the run calibrated. */
export const isModelOf = ({ model, modelHash }: Run, text: string): boolean =>
  modelHash === undefined ? text === model : hashOf(text) === modelHash;

/** The text of the model that the run calibrated. */
export async function readModelOf(workbook: Workbook, prefix: string, run: Run): Promise<string> {
  if (run.modelHash === undefined) return run.model;
  const area = new DefinedNames(await workbook.names()).area(runName(prefix, run.number, "Model"));
  const text = area && formatModel(modelFromCells(await workbook.read(area)));
  if (text && isModelOf(run, text)) return text;
  throw new InputError(
    `The model of run ${run.number} has been changed or deleted on its sheet. Refresh it under Desk.`,
  );
}
