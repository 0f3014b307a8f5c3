import { Switch } from "@fluentui/react-components";
import type { ReactElement } from "react";

interface Props {
  readonly label: string;
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
}

/** Changes how the plot above it is drawn. */
export function ViewSwitch({ label, isOn, onChange }: Props): ReactElement {
  return (
    <Switch
      size="small"
      style={{ margin: "-12px 0 -4px -8px" }}
      label={label}
      checked={isOn}
      onChange={(_, { checked }) => onChange(checked)}
    />
  );
}
