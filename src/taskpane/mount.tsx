import { createRoot } from "react-dom/client";
import { App } from "./app";
import type { Workbook } from "./workbook";

/** Draws the pane inside the element. It follows the system's theme unless the host gives its own. */
export function mountPane(element: HTMLElement, workbook: Workbook, isDark?: boolean, firstPage?: string): void {
  createRoot(element).render(<App workbook={workbook} isDark={isDark} firstPage={firstPage} />);
}
