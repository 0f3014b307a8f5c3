import { Button } from "@fluentui/react-components";
import type { ReactElement, Ref } from "react";
import { Fields } from "./layout";

/** An action that is undefined cannot be taken now. */
interface Props {
  readonly verb: string;
  readonly onStart: (() => void) | undefined;
  readonly onWrite: (() => void) | undefined;
  /** The button to stand out, where it is not the next in turn. */
  readonly primary?: "start" | "neither";
  readonly writeButton?: Ref<HTMLButtonElement>;
}

/** The foot of a page: its own action, and then writing the result. */
export function ActionButtons({ verb, onStart, onWrite, primary, writeButton }: Props): ReactElement {
  const next = primary ?? (onWrite ? "write" : "start");
  const appearance = (button: typeof next): "primary" | "secondary" => (button === next ? "primary" : "secondary");
  return (
    <Fields>
      <Button appearance={appearance("start")} disabledFocusable={!onStart} onClick={onStart}>
        {verb}
      </Button>
      <Button ref={writeButton} appearance={appearance("write")} disabledFocusable={!onWrite} onClick={onWrite}>
        Write to a sheet
      </Button>
    </Fields>
  );
}
