import { Button } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useRef } from "react";

interface Props {
  readonly appearance?: "primary";
  readonly size?: "small";
  readonly disabledFocusable?: boolean;
  readonly onFile: (file: File) => void;
  readonly children: ReactNode;
}

/** A button that asks for a file of quotes or prices. */
export function FileButton({ onFile, ...button }: Props): ReactElement {
  const fileInput = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => fileInput.current?.click()} />
      <input
        ref={fileInput}
        type="file"
        accept=".csv,.tsv,.txt,.dat,.xlsx,.xlsm"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // Otherwise the same file could not be opened twice.
          target.value = "";
        }}
      />
    </>
  );
}
