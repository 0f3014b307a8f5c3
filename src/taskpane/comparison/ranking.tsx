import type { ReactElement } from "react";
import { type Column, DataTable } from "../components/data-table";
import { Hint, TextLink } from "../components/text";
import type { Named, Ranked } from "./run-each-model";

interface Props<Fit> {
  readonly ranked: Ranked<Fit>;
  /** The figures, which follow the model's name. */
  readonly columns: readonly Column<Fit>[];
  readonly chosen: Fit;
  readonly onChoose: (name: string) => void;
}

export function Ranking<Fit extends Named>({ ranked, columns, chosen, onChoose }: Props<Fit>): ReactElement {
  const { fits, rankedBy } = ranked;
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
    <div>
      <DataTable label="Models" columns={[model, ...columns]} items={fits} selected={chosen} />
      {fits.length > 1 && <Hint>Best first, by {rankedBy}. Click a model to see it.</Hint>}
    </div>
  );
}
