import { Button, Input, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode, useId, useRef } from "react";
import type { TypedLeg } from "../../engine/services/trades";
import { Row } from "../components/layout";
import { Notice } from "../components/text";
import { capitalised } from "../format";
import { TYPES } from "./strategies";
import type { TradeState } from "./use-trade";

const KEYS = ["quantity", "type", "strike", "expiry"] as const;
const MOST_LEGS = 12;
const LONGEST_SHORT_TYPE = 10;

const useStyles = makeStyles({
  grid: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 5fr) minmax(0, 7fr) minmax(0, 6.5fr) minmax(0, 8fr) 24px",
    gap: "4px",
    "& .fui-Input, & input": { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
    "& .fui-Input": { padding: 0 },
    "& input": { paddingInline: "4px" },
    "& input::-webkit-calendar-picker-indicator": { display: "none !important" },
  },
  title: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
});

/** A row of fields for each leg. A long type, such as a barrier's, gets a line of its own. */
export function LegFields({
  state,
  children,
}: {
  readonly state: TradeState;
  readonly children: ReactNode;
}): ReactElement {
  const styles = useStyles();
  const types = useId();
  const addButton = useRef<HTMLButtonElement>(null);
  const { typed, onTyped, readings } = state;
  const change = (index: number, part: Partial<TypedLeg>): void =>
    onTyped(typed.map((leg, i) => (i === index ? { ...leg, ...part } : leg)));

  function remove(index: number): void {
    onTyped(typed.filter((_, i) => i !== index));
    addButton.current?.focus();
  }

  return (
    <>
      <div className={styles.grid}>
        {[...KEYS, ""].map((key) => (
          <span key={key} aria-hidden className={styles.title}>
            {key && capitalised(key)}
          </span>
        ))}
        {typed.map((leg, index) => {
          const isLong = leg.type.length > LONGEST_SHORT_TYPE;
          const places = isLong ? { type: "2 / -1", strike: "3" } : {};
          return (
            <Fragment key={index}>
              {KEYS.map((key) => (
                <Input
                  key={key}
                  size="small"
                  aria-label={`Leg ${index + 1} ${key}`}
                  style={{ gridColumn: (places as Partial<TypedLeg>)[key] }}
                  list={key === "type" ? types : undefined}
                  autoComplete="off"
                  spellCheck={false}
                  value={leg[key]}
                  onChange={(_, { value }) => change(index, { [key]: value })}
                />
              ))}
              <Button
                size="small"
                appearance="subtle"
                style={{ minWidth: 0, padding: 0 }}
                aria-label={`Remove leg ${index + 1}`}
                disabled={typed.length === 1}
                onClick={() => remove(index)}
              >
                ×
              </Button>
            </Fragment>
          );
        })}
      </div>
      <datalist id={types}>
        {TYPES.map((type) => (
          <option key={type} value={type} />
        ))}
      </datalist>
      <Row>
        <Button
          ref={addButton}
          size="small"
          disabledFocusable={typed.length >= MOST_LEGS}
          onClick={() => onTyped([...typed, { ...typed[typed.length - 1], quantity: "1" }])}
        >
          Add a leg
        </Button>
        {children}
      </Row>
      {readings.map(
        (reading, index) =>
          "message" in reading && (
            <Notice key={index} intent="error">
              Leg {index + 1}: {reading.message}
            </Notice>
          ),
      )}
    </>
  );
}
