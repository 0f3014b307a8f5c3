import { type ReactElement, useEffect, useRef } from "react";
import { type Column, DataTable } from "../components/data-table";
import { Hint, TextLink } from "../components/text";
import type { Comparison, Named } from "./run-each-model";

const MOST_ROWS = 4;

interface Props<Fit> {
  readonly ranked: Comparison<Fit>;
  /** The figures, which follow the model's name. */
  readonly columns: readonly Column<Fit>[];
  readonly chosen: Fit;
  readonly onChoose: (name: string) => void;
}

export function Ranking<Fit extends Named>({ ranked, columns, chosen, onChoose }: Props<Fit>): ReactElement {
  const { fits, rankedBy, failures, unfinished } = ranked;
  const top = useRef<HTMLDivElement>(null);
  // A long ranking would leave the plot under the footer. Failures stand above it, and must not be scrolled away.
  useEffect(() => {
    if (fits.length <= MOST_ROWS || failures.length + unfinished > 0) return;
    // The plot has its height only after the first frame.
    const frame = requestAnimationFrame(() => top.current?.scrollIntoView({ block: "start" }));
    return () => cancelAnimationFrame(frame);
  }, [ranked]);
  const model: Column<Fit> = {
    title: "Model",
    isText: true,
    cell: (fit) => (
      <TextLink
        aria-pressed={fit === chosen}
        style={{ fontWeight: 600, overflowWrap: fit.name.includes("(") ? "anywhere" : undefined }}
        onClick={() => onChoose(fit.name)}
      >
        {fit.name}
      </TextLink>
    ),
  };
  return (
    <div ref={top}>
      <DataTable label="Models" columns={[model, ...columns]} items={fits} selected={chosen} mostRows={MOST_ROWS} />
      {fits.length > 1 && (
        <Hint>
          Best first, by {rankedBy}
          {fits.length > MOST_ROWS && `: scroll for all ${fits.length}`}. Click a model to see it.
        </Hint>
      )}
    </div>
  );
}
