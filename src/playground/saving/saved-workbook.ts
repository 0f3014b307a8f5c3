import type { IWorkbookData } from "@univerjs/presets";

export const FORMAT_VERSION = 1;

/** What the browser keeps. A change to this shape needs a new version, and a way to read the old one. */
export interface SavedWorkbook {
  readonly version: typeof FORMAT_VERSION;
  /** New at every save, so that a tab can tell that another has saved since. */
  readonly revision: string;
  /** Univer's snapshot as JSON. It holds the defined names and the pane's settings too. */
  readonly snapshot: string;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** Throws unless the snapshot is whole. Univer would open a part of it without a word, and the next save lose the rest. */
export function readSnapshot(stored: unknown): IWorkbookData {
  const { version, snapshot } = isObject(stored) ? stored : { version: undefined, snapshot: undefined };
  if (typeof version === "number" && version > FORMAT_VERSION) throw new Error("a newer version saved it");
  try {
    const data = JSON.parse(snapshot as string) as IWorkbookData;
    for (const { data: text } of data.resources ?? []) if (text) JSON.parse(text);
    const hasSheets = data.sheetOrder.length > 0 && data.sheetOrder.every((id) => isObject(data.sheets[id].cellData));
    if (version === FORMAT_VERSION && hasSheets) return data;
  } catch {
    // Whatever is missing or malformed, the user can do only one thing about it.
  }
  throw new Error("it is damaged");
}
