import { Input, makeStyles, Slider } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { readTypedNumber } from "../../engine/services/cells";
import { clamp } from "../../engine/services/numerics";
import type { SliderRange } from "./slider-range";

const useStyles = makeStyles({
  row: { display: "grid", gridTemplateColumns: "72px minmax(0, 1fr) 72px", alignItems: "center", gap: "4px" },
  // Fluent marks every step on the rail, which at this many would hide it.
  rail: { "::before": { display: "none" } },
});

interface Props {
  readonly name: string;
  readonly range: SliderRange;
  readonly text: string;
  readonly isMarked: boolean;
  readonly onText: (text: string) => void;
}

/** One number, to drag or to type. A typed number may lie beyond the slider's ends. */
export function NumberSlider({ name, range, text, isMarked, onText }: Props): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.row}>
      <span aria-hidden>{name}</span>
      <Slider
        {...range}
        size="small"
        aria-label={name}
        rail={{ className: styles.rail }}
        value={clamp(readTypedNumber(text) ?? range.min, range.min, range.max)}
        onChange={(_, { value }) => onText(String(value))}
      />
      <Input
        size="small"
        aria-label={name}
        aria-invalid={isMarked}
        autoComplete="off"
        value={text}
        onChange={(_, { value }) => onText(value)}
      />
    </div>
  );
}
