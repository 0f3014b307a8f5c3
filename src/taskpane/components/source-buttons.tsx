import { Button } from "@fluentui/react-components";
import { type ReactElement, useRef } from "react";
import { Row } from "./layout";

interface Props {
  readonly isPrimary: boolean;
  /** Without a file, the selection is meant. */
  readonly onChoose: (file?: File) => void;
}

export function SourceButtons({ isPrimary, onChoose }: Props): ReactElement {
  const fileInput = useRef<HTMLInputElement>(null);
  return (
    <Row>
      <Button appearance={isPrimary ? "primary" : "secondary"} onClick={() => onChoose()}>
        Use selection
      </Button>
      <Button onClick={() => fileInput.current?.click()}>Open a file…</Button>
      <input
        ref={fileInput}
        type="file"
        accept=".csv,.tsv,.txt,.dat"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onChoose(target.files[0]);
          // Otherwise the same file could not be opened twice.
          target.value = "";
        }}
      />
    </Row>
  );
}
