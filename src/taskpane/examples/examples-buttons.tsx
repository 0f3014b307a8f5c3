import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { Row } from "../components/layout";
import type { Workbook } from "../workbook";
import { findExamples } from "./find-examples";

interface Props {
  readonly workbook: Workbook;
  readonly isInserting: boolean;
  readonly onInsert: () => void;
}

/** Inserts the examples, or shows those that the workbook already has. */
export function ExamplesButtons({ workbook, isInserting, onInsert }: Props): ReactElement {
  const [found, setFound] = useState<string>();
  useEffect(() => void (isInserting || findExamples(workbook).then(setFound)), [workbook, isInserting]);

  async function showOrInsert(): Promise<void> {
    // Their sheets may have come or gone since the button was drawn.
    const sheet = await findExamples(workbook);
    setFound(sheet);
    if (sheet) await workbook.showSheet(sheet).catch(() => setFound(undefined));
    else onInsert();
  }

  return (
    <Row>
      <Button appearance="primary" disabledFocusable={isInserting} onClick={showOrInsert}>
        {found ? "Show the examples" : "Insert examples"}
      </Button>
      {found && (
        <Button disabledFocusable={isInserting} onClick={onInsert}>
          Insert a copy
        </Button>
      )}
    </Row>
  );
}
