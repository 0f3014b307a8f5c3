import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Fields } from "../components/layout";
import type { Writing } from "../jobs/use-writing";
import { WriteStatus } from "../jobs/write-status";
import type { NewSheet, Workbook } from "../workbook";

interface Props {
  readonly workbook: Workbook;
  readonly writing: Writing;
  /** Undefined while there is nothing to write. */
  readonly sheet: (() => NewSheet) | undefined;
  /** A button that leads on. */
  readonly children?: ReactNode;
}

export function WriteFooter({ workbook, writing, sheet, children }: Props): ReactElement {
  const write = async (): Promise<string> =>
    `Written to the sheet ${await workbook.addSheet(sheet!())}, with live formulas.`;
  return (
    <>
      <WriteStatus writing={writing} />
      <Fields>
        <Button disabledFocusable={!sheet || writing.isBusy} onClick={() => writing.start(write)}>
          Write to a sheet
        </Button>
        {children}
      </Fields>
    </>
  );
}
