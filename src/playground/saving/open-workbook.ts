import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { type FUniver, LocaleType } from "@univerjs/presets";
import { messageOf } from "../../taskpane/message-of";
import { keepSaved } from "./keep-saved";
import { addSaveBar } from "./save-bar";
import { readSnapshot } from "./saved-workbook";
import { WorkbookStore } from "./workbook-store";

export interface OpenedWorkbook {
  readonly book: FWorkbook;
  /** False for an empty workbook, which is to take the sample. */
  readonly isRestored: boolean;
  /** Changes from here on are saved. */
  startSaving(): void;
}

/** Opens the workbook that the browser kept, or a new one. One that cannot be read is left as it is. */
export async function openWorkbook(univer: FUniver): Promise<OpenedWorkbook> {
  const store = new WorkbookStore();
  let stored: unknown;
  let restored: FWorkbook | undefined;
  let fault: string | undefined;
  try {
    stored = await store.load();
    if (stored !== undefined) restored = univer.createWorkbook(readSnapshot(stored));
  } catch (error) {
    fault =
      stored === undefined
        ? `Changes are not saved, since this browser's storage cannot be used (${messageOf(error)}). Allow site data, and reload.`
        : `The saved workbook cannot be read: ${messageOf(error)}. It is kept as it is, and changes to this sample are not saved. Start again to set it aside.`;
  }

  function startSaving(): void {
    const bar = addSaveBar(() => void startAgain().catch((error) => bar.warn(`Could not start again. ${error}`)));
    const stop = fault ? undefined : keepSaved(univer, store, bar);
    if (fault) bar.warn(fault);
    else bar.tell(restored ? "Restored from this browser." : "Your changes will be saved in this browser.");

    async function startAgain(): Promise<void> {
      if (!confirm("Replace this workbook with the sample? Its sheets, names and saved runs will be lost.")) return;
      stop?.();
      if (!fault) await store.remove();
      else if (stored !== undefined) await store.setAside();
      location.reload();
    }
  }

  // Without a locale of its own, a workbook reads typed dates the Chinese way.
  const book = restored ?? univer.createWorkbook({ name: "Lévy playground", locale: LocaleType.EN_US });
  return { book, isRestored: restored !== undefined, startSaving };
}
