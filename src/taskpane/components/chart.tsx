import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { plot, type PlotOptions } from "@observablehq/plot";
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { type Key, Legend } from "./legend";
import { useWidth } from "./use-width";

/** A point that the pointer or the arrow keys can rest on, in the plot's own units. */
export interface Target<Item> {
  readonly x: number;
  readonly y: number;
  readonly item: Item;
  readonly text: string;
}

export interface Drawing<Item> {
  readonly options: PlotOptions;
  readonly targets: readonly Target<Item>[];
  readonly legend?: readonly Key[];
  /** For bars: the pointer's height does not matter. */
  readonly isPickedByColumn?: boolean;
}

interface Props<Item> {
  readonly label: string;
  /** Redrawn whenever it is another object, so keep it in `useMemo`. */
  readonly drawing: Drawing<Item>;
  /** Shown while no point is. */
  readonly hint: string;
  readonly onPick?: (item: Item) => void;
}

const REACH_PIXELS = 20;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -20,
  PageDown: 20,
  Home: -Infinity,
  End: Infinity,
};

const useStyles = makeStyles({
  frame: { position: "relative", color: tokens.colorNeutralForeground2, "& svg": { display: "block" } },
  ring: {
    position: "absolute",
    width: "10px",
    height: "10px",
    transform: "translate(-50%, -50%)",
    border: `2px solid ${tokens.colorNeutralForeground1}`,
    borderRadius: "50%",
    pointerEvents: "none",
  },
  // Two lines are kept free, so that nothing below moves with the pointer.
  readout: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground3,
    margin: "4px 0 0",
    minHeight: "32px",
  },
});

/** A plot as wide as the pane. Plot's own tips need a pointer and more room, so points are read out below it. */
export function Chart<Item>({ label, drawing, hint, onPick }: Props<Item>): ReactElement {
  const styles = useStyles();
  const holder = useRef<HTMLDivElement>(null);
  const width = useWidth(holder);
  const [cursor, setCursor] = useState<number>();
  const { options, targets, legend, isPickedByColumn } = drawing;

  const drawn = useMemo(() => {
    if (width === 0) return undefined;
    const style = { fontFamily: "inherit", fontSize: "11px" };
    const figure = plot({ width, height: 200, marginLeft: 44, marginRight: 14, marginBottom: 34, style, ...options });
    const [x, y] = [figure.scale("x"), figure.scale("y")];
    const pixels = targets.map((target) => ({ left: x?.apply(target.x), top: y?.apply(target.y) }));
    return { figure, pixels };
  }, [options, targets, width]);
  useLayoutEffect(() => drawn && holder.current?.replaceChildren(drawn.figure), [drawn]);

  function nearest(event: MouseEvent): number | undefined {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    let [best, reach]: [number | undefined, number] = [undefined, isPickedByColumn ? Infinity : REACH_PIXELS];
    drawn?.pixels.forEach((pixel, index) => {
      const down = isPickedByColumn ? 0 : top + pixel.top - event.clientY;
      const distance = Math.hypot(left + pixel.left - event.clientX, down);
      if (distance < reach) [best, reach] = [index, distance];
    });
    return best;
  }

  function pick(index: number | undefined): void {
    if (index !== undefined && targets[index]) onPick?.(targets[index].item);
  }

  function press(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step) setCursor(Math.max(0, Math.min(targets.length - 1, (cursor ?? -1) + step)));
    else if (event.key === "Enter" || event.key === " ") pick(cursor);
    else return;
    event.preventDefault();
  }

  const target = cursor === undefined ? undefined : targets[cursor];
  return (
    <div>
      <div
        role="application"
        aria-label={label}
        aria-roledescription="plot, read with the left and right arrow keys"
        tabIndex={0}
        className={styles.frame}
        style={{ cursor: target && onPick ? "pointer" : undefined }}
        onMouseMove={(event) => setCursor(nearest(event))}
        onMouseLeave={() => setCursor(undefined)}
        onBlur={() => setCursor(undefined)}
        onClick={(event) => pick(nearest(event))}
        onKeyDown={press}
      >
        <div ref={holder} aria-hidden />
        {target && <div className={styles.ring} style={drawn?.pixels[cursor ?? 0]} />}
      </div>
      {legend && <Legend keys={legend} />}
      <p aria-live="polite" className={styles.readout}>
        {target?.text ?? hint}
      </p>
    </div>
  );
}
