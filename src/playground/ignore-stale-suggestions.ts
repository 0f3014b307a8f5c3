import { type IShortcutService, KeyCode } from "@univerjs/preset-sheets-core";

/** The keys of Univer's list of function names are registered under this, anew for each list. */
const SUGGESTION_COMMAND = "sheet.formula-embedding-editor.search_function.";
const LEAVE_THE_TEXT = ["Enter", "Tab", "ArrowUp", "ArrowDown", "Escape", "Shift", "Control", "Alt", "Meta"];

/**
 * Univer updates its list of function names only in a pause of 300 ms. Without this, Enter at the end of a formula
 * typed fluently puts the list's first name in place of the one typed, and does not enter the formula.
 */
export function ignoreStaleSuggestions(shortcuts: IShortcutService): void {
  let keys = 0;
  /** Those that cannot be the rest of the name. A digit may make it a cell's address. */
  let otherKeys = 0;
  function count({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (LEAVE_THE_TEXT.includes(key)) return;
    keys++;
    if (ctrlKey || metaKey || !/^[\p{L}._]$/u.test(key)) otherKeys++;
  }
  window.addEventListener("keydown", count, true);

  const register = shortcuts.registerShortcut.bind(shortcuts);
  shortcuts.registerShortcut = (shortcut) => {
    if (!shortcut.id.startsWith(SUGGESTION_COMMAND) || shortcut.binding === KeyCode.ESC) return register(shortcut);
    // Tab and the arrows still choose from the list while the same name is being typed.
    const typed = (): number => (shortcut.binding === KeyCode.ENTER ? keys : otherKeys);
    const whenListed = typed();
    return register({ ...shortcut, preconditions: () => typed() === whenListed });
  };
}
