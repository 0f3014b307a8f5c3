import { type ReactElement, useMemo, useState } from "react";
import { ViewTabs } from "../comparison/view-tabs";
import { Section } from "../components/layout";
import { Warnings } from "../components/text";
import { CarryTable } from "./carry-table";
import type { Fit } from "./compare-models";
import type { ExpiryProps } from "./expiry-picker";
import { InsideSpreadChart } from "./inside-spread-chart";
import { JumpsView } from "./jumps-view";
import { isFreeForm } from "./parameter-lists";
import { ParameterView } from "./parameter-view";
import { ResidualView } from "./residual-view";
import { SmileView } from "./smile-view";
import { TermCharts } from "./term-charts";
import { termsOf } from "./terms-of";

const OF_THE_FIT = ["Smile", "Residuals", "Term"] as const;
type View = (typeof OF_THE_FIT)[number] | "Parameters" | "Jumps";

interface Props extends ExpiryProps {
  readonly fit: Fit;
  readonly fits: readonly Fit[];
  readonly hasSpot: boolean;
}

/** One calibrated model, seen in four ways. */
export function FitView({ fit, fits, hasSpot, ...expiryProps }: Props): ReactElement {
  const [chosen, setView] = useState<View>("Smile");
  const { calibration } = fit;
  const isAmerican = calibration.exercise === "american";
  const ofTheModel = isFreeForm(calibration.model) ? "Jumps" : "Parameters";
  const view = OF_THE_FIT.find((name) => name === chosen) ?? ofTheModel;
  const slices = useMemo(() => calibration.slices.map(({ market }) => market), [calibration]);
  const fitFirst = useMemo(() => [fit, ...fits.filter((other) => other !== fit)], [fit, fits]);
  const terms = useMemo(() => (view === "Term" ? termsOf(fit) : []), [view, fit]);

  function showSmile(expiry: number): void {
    expiryProps.onExpiry(expiry);
    setView("Smile");
  }

  return (
    <Section title={isAmerican ? `${fit.name}, on American quotes` : fit.name}>
      <Warnings warnings={calibration.warnings} />
      <ViewTabs views={[...OF_THE_FIT, ofTheModel]} view={view} onView={setView} />
      {view === "Smile" && (
        <>
          {fits.length === 1 && <InsideSpreadChart calibration={calibration} {...expiryProps} />}
          <SmileView slices={slices} fits={fitFirst} {...expiryProps} />
          {fits.length > 1 && <InsideSpreadChart calibration={calibration} {...expiryProps} />}
        </>
      )}
      {view === "Residuals" && <ResidualView calibration={calibration} onShowSmile={showSmile} {...expiryProps} />}
      {view === "Term" && <TermCharts terms={terms} {...expiryProps} />}
      {view === "Term" && isAmerican && <CarryTable {...calibration} hasSpot={hasSpot} />}
      {view === "Parameters" && <ParameterView calibration={calibration} />}
      {view === "Jumps" && <JumpsView calibration={calibration} />}
    </Section>
  );
}
