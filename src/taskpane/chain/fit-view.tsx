import { type ReactElement, useMemo, useState } from "react";
import { ViewTabs } from "../comparison/view-tabs";
import { Section } from "../components/layout";
import { Warnings } from "../components/text";
import type { Fit } from "./compare-models";
import type { ExpiryProps } from "./expiry-picker";
import { ParameterView } from "./parameter-view";
import { ResidualView } from "./residual-view";
import { SmileView } from "./smile-view";
import { TermCharts } from "./term-charts";
import { termsOf } from "./terms-of";

const VIEWS = ["Smile", "Residuals", "Term", "Parameters"] as const;
type View = (typeof VIEWS)[number];

interface Props extends ExpiryProps {
  readonly fit: Fit;
  readonly fits: readonly Fit[];
}

/** One calibrated model, seen in four ways. */
export function FitView({ fit, fits, ...expiryProps }: Props): ReactElement {
  const [view, setView] = useState<View>("Smile");
  const { calibration } = fit;
  const slices = useMemo(() => calibration.slices.map(({ market }) => market), [calibration]);
  const fitFirst = useMemo(() => [fit, ...fits.filter((other) => other !== fit)], [fit, fits]);
  const terms = useMemo(() => (view === "Term" ? termsOf(fit) : []), [view, fit]);

  function showSmile(expiry: number): void {
    expiryProps.onExpiry(expiry);
    setView("Smile");
  }

  return (
    <Section title={fit.name}>
      <Warnings warnings={calibration.warnings} />
      <ViewTabs views={VIEWS} view={view} onView={setView} />
      {view === "Smile" && <SmileView slices={slices} fits={fitFirst} {...expiryProps} />}
      {view === "Residuals" && <ResidualView calibration={calibration} onShowSmile={showSmile} {...expiryProps} />}
      {view === "Term" && <TermCharts terms={terms} {...expiryProps} />}
      {view === "Parameters" && <ParameterView calibration={calibration} />}
    </Section>
  );
}
