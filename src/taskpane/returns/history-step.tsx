import { type ReactElement, useMemo } from "react";
import { spellDate } from "../../engine/services/dates";
import { Chart } from "../components/chart";
import { Section } from "../components/layout";
import { OptionFields } from "../components/option-fields";
import { Warnings } from "../components/text";
import { counted, percent } from "../format";
import { SourceScreen } from "../source/source-screen";
import type { ChosenSource } from "../source/use-source";
import { drawReturns } from "./plots/returns";
import type { HistoryState, Series } from "./use-history";

const PRICE_COLUMN = { key: "column", label: "Price column", place: "History" };
const PERIODS = { key: "periodsPerYear", label: "Returns a year", place: "History" };
const FROM = { key: "firstDay", label: "From", place: "History" };
const TO = { key: "lastDay", label: "To", place: "History" };
export const HISTORY_FIELDS = [PRICE_COLUMN, PERIODS, FROM, TO];

interface Props {
  readonly chosen: ChosenSource;
  readonly state: HistoryState;
  readonly onNext: () => void;
}

function SeriesView({ series }: { readonly series: Series }): ReactElement {
  const { returns, days, sample, periodsPerYear, warnings } = series;
  const drawing = useMemo(() => drawReturns(returns, days), [returns, days]);
  return (
    <Section
      title={`Volatility ${percent(sample.deviation * Math.sqrt(periodsPerYear))} a year, from ${counted(returns.length, "return")}`}
    >
      <Warnings warnings={warnings} />
      <Chart label="Returns" drawing={drawing} hint="A lone spike may be a split or a bad price." />
    </Section>
  );
}

export function HistoryStep({ chosen, state, onNext }: Props): ReactElement {
  const { job, history, likelyPeriods, series, problem, options, onOptions } = state;
  const dates = history?.dates;
  const fields = [
    { ...PRICE_COLUMN, fallback: history?.column || "The close", hint: "Header or number" },
    {
      ...PERIODS,
      fallback: String(likelyPeriods),
      hint: history && (dates ? "From the dates" : "No dates: daily is assumed"),
    },
    ...(history?.days && dates
      ? [
          { ...FROM, fallback: spellDate(dates.first) },
          { ...TO, fallback: spellDate(dates.last) },
        ]
      : []),
  ];
  const span = dates ? `, from ${spellDate(dates.first)} to ${spellDate(dates.last)}` : "";
  return (
    <SourceScreen
      chosen={chosen}
      title="Fit models to a price history"
      invitation="Paste dates and prices into a sheet, just as they were downloaded, and select them or any one cell of them."
      job={job}
      summary={history && counted(history.returns.length, "return") + span}
      problem={problem}
      nextStep="fit"
      onNext={series && onNext}
    >
      {chosen.source && <OptionFields fields={fields} options={options} onOptions={onOptions} />}
      {series && <SeriesView series={series} />}
    </SourceScreen>
  );
}
