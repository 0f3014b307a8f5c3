import type { IWorkbookData } from "@univerjs/presets";
import { createStore, del, get, set, update } from "idb-keyval";
import { FORMAT_VERSION, type SavedWorkbook } from "./saved-workbook";

const KEY = "workbook";

const revisionOf = (stored: unknown): unknown => (stored as Partial<SavedWorkbook> | null | undefined)?.revision;

/** The one workbook that this browser keeps for this address, in IndexedDB. */
export class WorkbookStore {
  private readonly store = createStore("levy-playground", "workbooks");
  private revision: unknown;

  /** Whatever is stored, or undefined. */
  async load(): Promise<unknown> {
    const stored: unknown = await get(KEY, this.store);
    this.revision = revisionOf(stored);
    return stored;
  }

  /** Gives false, and writes nothing, where another tab has saved since this one loaded. */
  async save(data: IWorkbookData): Promise<boolean> {
    const revision = `${Date.now()} ${Math.random()}`;
    const saved: SavedWorkbook = { version: FORMAT_VERSION, revision, snapshot: JSON.stringify(data) };
    let isOurs = false;
    const replaceOurs = (stored: unknown): unknown => {
      isOurs = revisionOf(stored) === this.revision;
      return isOurs ? saved : stored;
    };
    await update(KEY, replaceOurs, this.store);
    if (isOurs) this.revision = revision;
    return isOurs;
  }

  /** Moves the stored workbook to a key of its own, which nothing writes to again. */
  async setAside(): Promise<void> {
    await set(`unreadable ${new Date().toISOString()}`, await get(KEY, this.store), this.store);
    await this.remove();
  }

  remove(): Promise<void> {
    return del(KEY, this.store);
  }
}
