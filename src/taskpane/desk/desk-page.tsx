import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect } from "react";
import { Row, Screen, Section } from "../components/layout";
import { Hint, Notice } from "../components/text";
import { JobStatus } from "../jobs/job-status";
import type { PageProps } from "../page-props";
import { CalibrationCard } from "./calibration-card";
import { useDesk } from "./use-desk";

/** The calibrations saved in this workbook. It is read again whenever the user comes back, since sheets may have gone. */
export function DeskPage({ workbook, isShown, onOpen }: PageProps): ReactElement {
  const job = useDesk(workbook, isShown);
  const readAgain = job.retry;
  useEffect(() => {
    window.addEventListener("focus", readAgain);
    return () => window.removeEventListener("focus", readAgain);
  }, []);

  const { calibrations, isCalculationManual } = job.last?.result ?? {};
  return (
    <Screen>
      {(!calibrations || job.state.status === "failed") && (
        <JobStatus job={job} label="Reading the workbook" canCancel={false} />
      )}
      {isCalculationManual && calibrations?.length !== 0 && (
        <Notice intent="warning">
          Calculation is set to manual. After a refresh or a restore, prices stay as they were until you press F9.
        </Notice>
      )}
      {calibrations?.length === 0 && (
        <Section title="No calibration is saved in this workbook">
          <span>
            Calibrate a model under Quotes, and save it under a name such as SPX. Formulas then price from it, as in
            =LEVY.OPTION(SPX_Market, "put", "25d", "3m").
          </span>
          <Hint>Each morning, paste the new quotes and press Refresh here. Every price follows.</Hint>
          <Row>
            <Button appearance="primary" onClick={() => onOpen("Quotes")}>
              Calibrate a model
            </Button>
          </Row>
        </Section>
      )}
      {calibrations?.map((calibration) => (
        <CalibrationCard key={calibration.prefix} workbook={workbook} calibration={calibration} onChange={readAgain} />
      ))}
    </Screen>
  );
}
