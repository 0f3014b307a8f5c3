// The messages between office.js and Excel. They are private to Microsoft, which is why the package is pinned.

export const MessageType = { request: 1, response: 2, event: 3 };
export const PathType = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
export const ActionType = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };
export const DisplayMode = { unknown: 0, hidden: 1, shown: 2 };

/** The event that says that the pane has been shown or hidden. */
export const VISIBILITY_CHANGED = { messageCategory: 65536, messageType: 65539, targetId: "" };

/** A request's flag that asks Excel to wait while a cell is being edited. */
export const DELAY_FOR_CELL_EDIT = 64;

/** The most that Excel on the web takes or sends at once. */
export const PAYLOAD_BYTES = 5_000_000;

/** A failure that office.js throws as an OfficeExtension.Error. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message = code,
  ) {
    super(message);
  }
}
