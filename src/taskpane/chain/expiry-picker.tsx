import { Button, Checkbox, makeStyles, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted, day } from "../format";
import { isLeftOut, type LeftOutProps } from "./left-out";
import { type Dated, nearestExpiry } from "./nearest-expiry";

/** The expiry in view is the same in every step. */
export interface ExpiryProps extends LeftOutProps {
  readonly expiry: number | undefined;
  readonly onExpiry: (expiry: number) => void;
}

interface Props extends ExpiryProps {
  readonly items: readonly Dated[];
}

const useStyles = makeStyles({
  picker: { display: "flex", alignItems: "center", gap: "4px" },
  select: { flexGrow: 1, minWidth: 0, "& select": { minWidth: 0, width: "100%" } },
  arrow: { minWidth: "24px", padding: 0 },
  use: { flexShrink: 0, "& label": { paddingRight: 0 } },
});

export function ExpiryPicker({ items, expiry, onExpiry, leftOut, onToggle }: Props): ReactElement {
  const styles = useStyles();
  const chosen = nearestExpiry(items, expiry);
  const index = items.indexOf(chosen);
  const arrow = (label: string, symbol: string, to: Dated | undefined): ReactElement => (
    <Button
      size="small"
      aria-label={label}
      className={styles.arrow}
      disabledFocusable={!to}
      onClick={() => to && onExpiry(to.expiry)}
    >
      {symbol}
    </Button>
  );
  return (
    <div className={styles.picker}>
      {arrow("Earlier expiry", "‹", items[index - 1])}
      <Select
        size="small"
        aria-label="Expiry"
        className={styles.select}
        value={chosen.expiry}
        onChange={(_, { value }) => onExpiry(Number(value))}
      >
        {items.map(({ expiry, years }) => (
          <option key={expiry} value={expiry}>
            {day(expiry)} · {counted(Math.round(years * 365), "day")}
          </option>
        ))}
      </Select>
      {arrow("Later expiry", "›", items[index + 1])}
      <Checkbox
        label="Use"
        aria-label="Use this expiry"
        className={styles.use}
        checked={!isLeftOut(leftOut, { expiry: chosen.expiry })}
        onChange={() => onToggle({ expiry: chosen.expiry })}
      />
    </div>
  );
}
