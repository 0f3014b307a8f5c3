import { createRoot } from "react-dom/client";
import { App } from "./app";
import type { Workbook } from "./workbook";

/** Draws the pane inside the element. */
export function mountPane(element: HTMLElement, workbook: Workbook): void {
  createRoot(element).render(<App workbook={workbook} />);
}
