import type { Workbook } from "./workbook";

/** What every page is given. */
export interface PageProps {
  readonly workbook: Workbook;
  /** A page stays mounted while another is shown. */
  readonly isShown: boolean;
  /** Turns to the page of this name. */
  readonly onOpen: (name: string) => void;
}
