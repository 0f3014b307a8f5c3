import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Column, DataTable } from "../components/data-table";
import { Hint } from "../components/text";
import { rounded } from "../format";
import type { FitComparison, NamedFit } from "./compare-fits";
import { decimals } from "./figures";

interface Props {
  readonly comparison: FitComparison;
  readonly chosen: NamedFit;
  readonly onChoose: (name: string) => void;
}

export function FitRanking({ comparison: { fits, rankedBy }, chosen, onChoose }: Props): ReactElement {
  const bestAic = Math.min(...fits.flatMap(({ aic }) => aic ?? []));
  const columns: Column<NamedFit>[] = [
    {
      title: "Model",
      isText: true,
      cell: (fit) => (
        <Link
          aria-pressed={fit === chosen}
          style={{ font: "inherit", fontWeight: 600, overflowWrap: "anywhere" }}
          onClick={() => onChoose(fit.name)}
        >
          {fit.name}
        </Link>
      ),
    },
    { title: "AIC over best", cell: ({ aic }) => decimals(aic && aic - bestAic, 1) },
    { title: "KS", cell: ({ ks }) => decimals(ks, 4) },
    { title: "Wasserstein", cell: ({ wasserstein }) => rounded(wasserstein) },
  ];
  return (
    <div>
      <DataTable label="Models" columns={columns} items={fits} selected={chosen} />
      {fits.length > 1 && <Hint>Best first, by {rankedBy}. Click a model to see it.</Hint>}
    </div>
  );
}
