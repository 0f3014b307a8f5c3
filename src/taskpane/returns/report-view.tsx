import { type ReactElement, useMemo, useState } from "react";
import { MOST_CURVES } from "../comparison/model-strokes";
import { ViewTabs } from "../comparison/view-tabs";
import { Chart } from "../components/chart";
import { Section } from "../components/layout";
import type { TypedOptions } from "../components/option-fields";
import { Warnings } from "../components/text";
import type { NamedFit } from "./compare-fits";
import { EstimatesView } from "./estimates-view";
import { drawDensity } from "./plots/density";
import { drawQuantiles } from "./plots/quantiles";
import { RiskView } from "./risk-view";
import type { Series } from "./use-history";

const VIEWS = ["Density", "QQ", "VaR", "Parameters"] as const;
type View = (typeof VIEWS)[number];

interface Props {
  readonly fit: NamedFit;
  readonly fits: readonly NamedFit[];
  readonly series: Series;
}

/** One fitted model, seen in four ways. */
export function ReportView({ fit, fits, series }: Props): ReactElement {
  const [view, setView] = useState<View>("Density");
  const [options, onOptions] = useState<TypedOptions>({ confidence: "0.99" });
  const [density, quantiles] = useMemo(() => {
    // The best models lie on top of each other, so the last line goes to the worst, which is usually the normal law.
    const others = fits.filter((other) => other !== fit);
    const shown = [fit, ...others.slice(0, -1).slice(0, MOST_CURVES - 2), ...others.slice(-1)];
    return [drawDensity(shown), drawQuantiles(fit, series.returns.length)];
  }, [fit, fits, series]);
  return (
    <Section title={fit.name}>
      <Warnings warnings={fit.warnings} />
      <ViewTabs views={VIEWS} view={view} onView={setView} />
      {view === "Density" && (
        <Chart label="Density" drawing={density} hint="The log scale shows the tails. Point at a bar to read it." />
      )}
      {view === "QQ" && (
        <Chart
          label="QQ plot"
          drawing={quantiles}
          hint="Points below the line on the left are losses that the model makes too small."
        />
      )}
      {view === "VaR" && (
        <RiskView fit={fit} periodsPerYear={series.periodsPerYear} options={options} onOptions={onOptions} />
      )}
      {view === "Parameters" && <EstimatesView fit={fit} periodsPerYear={series.periodsPerYear} />}
    </Section>
  );
}
