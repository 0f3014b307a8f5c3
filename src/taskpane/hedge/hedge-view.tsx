import { type ReactElement, useMemo, useState } from "react";
import type { HedgedRisk, RankedParameter } from "../../engine/services/books";
import { Chart } from "../components/chart";
import { type Column, DataTable } from "../components/data-table";
import { Section } from "../components/layout";
import { Hint, Notice } from "../components/text";
import { ViewSwitch } from "../components/view-switch";
import { capitalised, counted, rounded } from "../format";
import { amount } from "./amount";
import { grossVega } from "./gross-vega";
import type { HedgeResult } from "./hedge-sheet";
import { drawLadder } from "./ladder";
import { TradesView } from "./trades-view";

const RISK_COLUMNS: readonly Column<HedgedRisk>[] = [
  { title: "Risk", cell: ({ label }) => capitalised(label), isText: true },
  { title: "Before", cell: ({ value }) => amount(value) },
  { title: "After", cell: ({ value, after }) => amount(after.value, value) },
];
const ERROR_COLUMN: Column<HedgedRisk> = { title: "Standard error", cell: ({ after }) => amount(after.standardError) };

const PARAMETER_COLUMNS: readonly Column<RankedParameter>[] = [
  { title: "Parameter", cell: ({ name }) => name, isText: true },
  { title: "Sensitivity", cell: ({ sensitivity }) => amount(sensitivity) },
  { title: "Deviation", cell: ({ deviation }) => rounded(deviation) },
  { title: "Impact", cell: ({ impact }) => amount(impact) },
];

export function HedgeView({ result }: { readonly result: HedgeResult }): ReactElement {
  const { hedge, ranking, runs } = result;
  const [isByExpiry, setByExpiry] = useState(false);
  const drawing = useMemo(() => drawLadder(hedge, isByExpiry ? "expiry" : "bucket"), [hedge, isByExpiry]);
  // The value is left out, since the options that are bought would make it rise like a profit.
  const rows = [
    ...hedge.risks.filter(({ kind }) => !["value", "expiry", "parameter"].includes(kind)),
    grossVega(hedge.risks),
  ];
  const isSimulated = hedge.risks.some(({ after }) => after.standardError > 0);
  return (
    <>
      {hedge.warnings.map((warning) => (
        <Notice key={warning} intent="warning">
          {warning}
        </Notice>
      ))}
      <Section title="Vega ladder">
        <Chart
          label="Vega before and after hedging"
          drawing={drawing}
          hint="Vegas are per unit of volatility: divide by 100 for one point."
        />
        <ViewSwitch label="Show each expiry" isOn={isByExpiry} onChange={setByExpiry} />
        <DataTable label="Risks" columns={isSimulated ? [...RISK_COLUMNS, ERROR_COLUMN] : RISK_COLUMNS} items={rows} />
        <Hint>Gross vega adds up the size of each expiry's vega, so a long and a short one do not cancel in it.</Hint>
      </Section>
      <Section title="Trades">
        <TradesView hedge={hedge} />
      </Section>
      <Section title="Parameters">
        <DataTable label="Parameters" columns={PARAMETER_COLUMNS} items={ranking} />
        <Hint>
          {runs > 1
            ? `Ranked by impact: the book's sensitivity times the deviation over ${counted(runs, "saved run")}.`
            : "Save the calibration, and refresh it on other quotes to rank these by how much they move from run to run."}
        </Hint>
      </Section>
    </>
  );
}
