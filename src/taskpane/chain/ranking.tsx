import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { FitErrors } from "../../engine/calibration/calibration";
import { type Column, DataTable } from "../components/data-table";
import { Hint } from "../components/text";
import { percent, rounded, wholePercent } from "../format";
import type { Comparison, Fit } from "./compare-models";

export function errorColumns<Item>(errorsOf: (item: Item) => FitErrors): Column<Item>[] {
  return [
    { title: "Price RMSE", cell: (item) => rounded(errorsOf(item).rmse) },
    { title: "Vol RMSE", cell: (item) => percent(errorsOf(item).volRmse) },
    { title: "Inside spread", cell: (item) => wholePercent(errorsOf(item).insideSpread) },
  ];
}

interface Props {
  readonly comparison: Comparison;
  readonly chosen: Fit;
  readonly onChoose: (name: string) => void;
}

export function Ranking({ comparison: { fits, rankedBy }, chosen, onChoose }: Props): ReactElement {
  const model: Column<Fit> = {
    title: "Model",
    isText: true,
    cell: (fit) => (
      <Link
        aria-pressed={fit === chosen}
        style={{ font: "inherit", fontWeight: 600 }}
        onClick={() => onChoose(fit.name)}
      >
        {fit.name}
      </Link>
    ),
  };
  const columns = [model, ...errorColumns((fit: Fit) => fit.calibration.errors)];
  return (
    <div>
      <DataTable label="Models" columns={columns} items={fits} selected={chosen} />
      {fits.length > 1 && <Hint>Best first, by {rankedBy}. Click a model to see it.</Hint>}
    </div>
  );
}
