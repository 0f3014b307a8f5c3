import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { spellDate } from "../../engine/tables/calendar";
import { Chart } from "../components/chart";
import { JobStatus } from "../components/job-status";
import { Screen, Section } from "../components/layout";
import { OptionFields } from "../components/option-fields";
import { SourceButtons } from "../components/source-buttons";
import { Hint, Notice } from "../components/text";
import { counted, percent } from "../format";
import type { JobControls } from "../hooks/use-job";
import { drawReturns } from "./plots/returns";
import type { HistoryState, Series } from "./use-history";

interface Props {
  readonly state: HistoryState;
  readonly loading: JobControls;
  readonly onChoose: (file?: File) => void;
  readonly onNext: () => void;
}

function SeriesView({ series }: { readonly series: Series }): ReactElement {
  const { returns, sample, periodsPerYear, warnings } = series;
  const drawing = useMemo(() => drawReturns(returns), [returns]);
  return (
    <Section title={`Volatility ${percent(sample.deviation * Math.sqrt(periodsPerYear))} a year`}>
      {warnings.length > 0 && <Notice intent="warning">{warnings.join(" ")}</Notice>}
      <Chart label="Returns" drawing={drawing} hint="A lone spike may be a split or a bad price." />
    </Section>
  );
}

export function HistoryStep({ state, loading, onChoose, onNext }: Props): ReactElement {
  const { source, job, history, likelyPeriods, series, problem, options, onOptions } = state;
  const dates = history?.dates;
  const fields = [
    { key: "column", label: "Price column", fallback: history?.column || "The close", hint: "Header or number" },
    {
      key: "periodsPerYear",
      label: "Returns a year",
      fallback: String(likelyPeriods),
      hint: history && (dates ? "From the dates" : "No dates: daily is assumed"),
    },
  ];
  const footer = loading.state.status !== "idle" && (
    <>
      <JobStatus job={loading} label="Reading" />
      <JobStatus job={job} label="Reading the prices" />
      {problem && <Notice intent="error">{problem}</Notice>}
      <Button appearance="primary" disabledFocusable={!series} onClick={onNext}>
        Next: fit
      </Button>
    </>
  );
  return (
    <Screen footer={footer}>
      <Section title={source?.name ?? "Fit models to a price history"}>
        {source ? (
          <Hint>
            {history && counted(history.returns.length, "return")}
            {dates && `, from ${spellDate(dates.first)} to ${spellDate(dates.last)}`}
            {history && ". "}
            Read at {source.readAt.toLocaleTimeString([], { timeStyle: "short" })}: read it again after any change.
          </Hint>
        ) : (
          <span>
            Paste dates and prices into a sheet, just as they were downloaded, and select them or any one cell of them.
            Or open a CSV or TSV file.
          </span>
        )}
        <SourceButtons isPrimary={!source} onChoose={onChoose} />
        {!source && <Hint>Nothing leaves this computer, and none of your cells is changed.</Hint>}
      </Section>
      {source && <OptionFields fields={fields} options={options} onOptions={onOptions} />}
      {series && <SeriesView series={series} />}
    </Screen>
  );
}
