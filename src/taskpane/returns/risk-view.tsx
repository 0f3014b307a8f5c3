import { tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { type Backtest, type Breaches, CONFIDENCES, type RiskRow, type TailRisk } from "../../engine/services/returns";
import { type Column, DataTable } from "../components/data-table";
import { type OptionField, OptionFields } from "../components/option-fields";
import { Hint } from "../components/text";
import { counted, decimals, percent, plain, tickPercent } from "../format";
import type { NamedFit } from "./compare-fits";
import { periodName } from "./period-name";

interface Props {
  readonly fit: NamedFit;
  readonly periodsPerYear: number;
  readonly confidence: number;
  readonly onConfidence: (confidence: number) => void;
}

const REJECTED_BELOW = 0.05;
const CONFIDENCE: OptionField = {
  key: "confidence",
  label: "Confidence",
  choices: CONFIDENCES.map((confidence) => [String(confidence), tickPercent(confidence)]),
};

function riskColumns(title: string, figure: keyof TailRisk, period: string): Column<RiskRow>[] {
  return [
    { title, isText: true, cell: ({ periods }) => counted(periods, period) },
    { title: "Model", cell: ({ model }) => percent(model[figure]) },
    { title: "Historical", cell: ({ historical }) => percent(historical[figure]) },
    { title: "Normal", cell: ({ normal }) => percent(normal[figure]) },
  ];
}

function breachCell(breaches: Breaches | undefined): ReactNode {
  if (!breaches) return plain(undefined);
  const { count, pValue } = breaches;
  const text = `${plain(count)} (${pValue < 0.005 ? "<0.01" : decimals(pValue, 2)})`;
  return pValue < REJECTED_BELOW ? <b style={{ color: tokens.colorPaletteRedForeground1 }}>{text}</b> : text;
}

const BACKTEST: readonly Column<Backtest>[] = [
  { title: "Breaches", isText: true, cell: ({ confidence }) => tickPercent(confidence) },
  { title: "Expected", cell: ({ expected }) => decimals(expected, 1) },
  { title: "Model (p)", cell: ({ model }) => breachCell(model) },
  { title: "Normal (p)", cell: ({ normal }) => breachCell(normal) },
];

export function RiskView({ fit: { risks, backtests }, periodsPerYear, confidence, onConfidence }: Props): ReactElement {
  const period = periodName(periodsPerYear);
  const isChosen = (row: { readonly confidence: number }): boolean => row.confidence === confidence;
  const rows = risks.filter(isChosen);
  return (
    <>
      <OptionFields
        fields={[CONFIDENCE]}
        options={{ confidence: String(confidence) }}
        onOptions={(options) => onConfidence(Number(options.confidence))}
      />
      <DataTable label="VaR" columns={riskColumns("VaR", "valueAtRisk", period)} items={rows} />
      <DataTable label="CVaR" columns={riskColumns("CVaR", "conditional", period)} items={rows} />
      <Hint>
        Losses of log return. The history's runs overlap, and show calm and wild spells that the models leave out.
      </Hint>
      <DataTable label="Breaches" columns={BACKTEST} items={backtests} selected={backtests.find(isChosen)} />
      <Hint>
        Returns beyond the one-{period} VaR, among those that were fitted. Kupiec's p is in bold below {REJECTED_BELOW}:
        too many breaches, or too few.
      </Hint>
    </>
  );
}
