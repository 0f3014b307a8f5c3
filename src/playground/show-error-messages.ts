import type { FUniver } from "@univerjs/presets";
import type { ErrorNote } from "./formulas/to-value-object";

const HINT = "Type =LEVY. in a cell to see the functions. Select a cell with an error to read its message here.";

function selectedError(univer: FUniver): ErrorNote | undefined {
  const sheet = univer.getActiveWorkbook()?.getActiveSheet();
  const selected = sheet?.getSelection()?.getCurrentCell();
  const cell = selected && sheet?.getSheet().getCell(selected.actualRow, selected.actualColumn);
  const note = cell?.custom as ErrorNote | undefined;
  return note?.message && note.code === cell?.v ? note : undefined;
}

/** Keeps the selected cell's error message in the element. Excel shows it beside the cell. */
export function showErrorMessages(univer: FUniver, element: HTMLElement): void {
  function update(): void {
    const error = selectedError(univer);
    const text = error ? `${error.code} ${error.message}` : HINT;
    element.className = error ? "error" : "";
    if (element.textContent !== text) element.textContent = text;
  }
  // Selecting, editing, calculating and changing sheets are all commands.
  univer.addEvent(univer.Event.CommandExecuted, () => queueMicrotask(update));
  update();
}
