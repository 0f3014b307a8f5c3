import { CommandType, type FUniver } from "@univerjs/presets";
import type { SaveBar } from "./save-bar";
import type { WorkbookStore } from "./workbook-store";

const CHECK_MILLISECONDS = 500;

/** Saves the workbook once changes pause. Gives a way to stop. */
export function keepSaved(univer: FUniver, store: WorkbookStore, bar: SaveBar): () => void {
  const book = univer.getActiveWorkbook()!;
  // A change of the pane's settings is no command, but it replaces this object.
  const settings = (): unknown => book.getWorkbook().getCustomMetadata();
  let saved = { changes: 0, settings: settings() };
  let [changes, changesAtLastCheck] = [0, 0];
  let isSaving = false;
  let isStopped = false;
  const isUnsaved = (): boolean => changes !== saved.changes || settings() !== saved.settings;

  async function save(): Promise<void> {
    if (isSaving || isStopped || !isUnsaved()) return;
    isSaving = true;
    const saving = { changes, settings: settings() };
    try {
      isStopped = !(await store.save(book.save()));
      if (isStopped)
        return bar.warn("Not saved: another tab has changed this workbook. Copy what you need, and reload.");
      saved = saving;
      if (!isUnsaved()) bar.tell("Saved in this browser.");
    } catch (error) {
      bar.warn(`Not saved: free some disk space, or copy your work elsewhere. ${String(error)}`);
    } finally {
      isSaving = false;
    }
  }

  univer.addEvent(univer.Event.CommandExecuted, ({ id, type, options }) => {
    // Results of formulas are local, and are worked out again on loading. A doc is the cell editor's text.
    if (type !== CommandType.MUTATION || options?.onlyLocal || id.startsWith("doc.")) return;
    if (!isUnsaved() && !isStopped) bar.tell("Saving…");
    changes++;
  });
  setInterval(() => {
    if (changes === changesAtLastCheck) void save();
    changesAtLastCheck = changes;
  }, CHECK_MILLISECONDS);
  document.addEventListener("visibilitychange", save);
  const askBeforeLeaving = (event: Event): void => {
    void save();
    if (isUnsaved()) event.preventDefault();
  };
  addEventListener("beforeunload", askBeforeLeaving);

  return () => {
    isStopped = true;
    removeEventListener("beforeunload", askBeforeLeaving);
  };
}
