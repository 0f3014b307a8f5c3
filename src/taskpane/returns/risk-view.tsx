import { tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { readTypedNumber } from "../../engine/services/cells";
import { type Backtest, type Breaches, CONFIDENCES, type RiskRow, type TailRisk } from "../../engine/services/returns";
import { type Column, DataTable } from "../components/data-table";
import { type OptionField, OptionFields, type OptionProps } from "../components/option-fields";
import { Hint } from "../components/text";
import { counted, decimals, percent, plain, rounded, tickPercent } from "../format";
import type { NamedFit } from "./compare-fits";
import { periodName } from "./period-name";

interface Props extends OptionProps {
  readonly fit: NamedFit;
  readonly periodsPerYear: number;
}

const REJECTED_BELOW = 0.05;
const CONFIDENCE: OptionField = {
  key: "confidence",
  label: "Confidence",
  choices: CONFIDENCES.map((confidence) => [String(confidence), tickPercent(confidence)]),
};

const NOTIONAL: OptionField = { key: "notional", label: "Notional held", fallback: "Optional" };

/** An amount may have thousands marks, which a rate may not. */
function readNotional(typed: string): number | undefined {
  const amount = readTypedNumber(/^\d{1,3}([, ']\d{3})+(\.\d+)?$/.test(typed) ? typed.replace(/[, ']/g, "") : typed);
  return amount !== undefined && amount > 0 && !typed.includes("%") ? amount : undefined;
}

function riskColumns(
  title: string,
  figure: keyof TailRisk,
  period: string,
  notional: number | undefined,
): Column<RiskRow>[] {
  const show = (loss: number | undefined): string =>
    notional === undefined || loss === undefined ? percent(loss) : rounded(-notional * Math.expm1(-loss));
  return [
    { title, isText: true, cell: ({ periods }) => counted(periods, period) },
    { title: "Model", cell: ({ model }) => show(model[figure]) },
    { title: "Historical", cell: ({ historical }) => show(historical[figure]) },
    { title: "Normal", cell: ({ normal }) => show(normal[figure]) },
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

export function RiskView({ fit: { risks, backtests }, periodsPerYear, options, onOptions }: Props): ReactElement {
  const [confidence, typed] = [Number(options.confidence), options.notional?.trim() ?? ""];
  const notional = readNotional(typed);
  const hint = typed === "" ? undefined : notional ? `Read as ${plain(notional)}` : "Type an amount above 0";
  const period = periodName(periodsPerYear);
  const isChosen = (row: { readonly confidence: number }): boolean => row.confidence === confidence;
  const rows = risks.filter(isChosen);
  return (
    <>
      <OptionFields fields={[CONFIDENCE, { ...NOTIONAL, hint }]} options={options} onOptions={onOptions} />
      <DataTable label="VaR" columns={riskColumns("VaR", "valueAtRisk", period, notional)} items={rows} />
      <DataTable label="CVaR" columns={riskColumns("CVaR", "conditional", period, notional)} items={rows} />
      <Hint>
        {notional
          ? "Losses in money on a long position. CVaR is that of the log return, so it errs a little high."
          : "Losses of log return."}{" "}
        The history's runs overlap, and show calm and wild spells that the models leave out.
      </Hint>
      <DataTable label="Breaches" columns={BACKTEST} items={backtests} selected={backtests.find(isChosen)} />
      <Hint>
        Returns beyond the one-{period} VaR, among those that were fitted. Kupiec's p is in bold below {REJECTED_BELOW}:
        too many breaches, or too few.
      </Hint>
    </>
  );
}
