import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Row } from "../components/layout";
import { FileButton } from "./file-button";

interface Props {
  readonly isPrimary: boolean;
  /** Without a file, the selection is meant. */
  readonly onChoose: (file?: File) => void;
}

export function SourceButtons({ isPrimary, onChoose }: Props): ReactElement {
  return (
    <Row>
      <Button appearance={isPrimary ? "primary" : "secondary"} onClick={() => onChoose()}>
        Use selection
      </Button>
      <FileButton onFile={onChoose}>Open a file…</FileButton>
    </Row>
  );
}
