import { Button, makeStyles, ProgressBar } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { Reworded } from "../components/form";
import { Hint, Notice, TextLink } from "../components/text";
import type { JobControls } from "./use-job";

const useStyles = makeStyles({
  running: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "center", gap: "12px" },
  bar: { marginBlock: "4px" },
});

interface Props {
  readonly job: JobControls;
  /** What the job is doing, until it reports a label of its own. */
  readonly label: string;
  /** What the user can do about a failure. */
  readonly advice?: string;
  readonly canCancel?: boolean;
}

const PATIENCE_MILLISECONDS = 3000;

/** Excel holds requests back, without a word, while a cell is being edited. */
function EditingHint(): ReactElement | null {
  const [isDue, setIsDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setIsDue(true), PATIENCE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  return isDue ? <Hint>If a cell is being edited, press Enter or Esc there.</Hint> : null;
}

/** A running job's progress, or why it has no result. */
export function JobStatus({ job, label, advice, canCancel = true }: Props): ReactElement | null {
  const styles = useStyles();
  const { state } = job;
  if (state.status === "failed")
    return (
      <Notice intent="error">
        <Reworded>{state.message}</Reworded> {advice}
      </Notice>
    );
  if (state.status === "cancelled")
    return (
      <Notice intent="info">
        Cancelled.{" "}
        <TextLink inline onClick={job.retry}>
          Start again
        </TextLink>
      </Notice>
    );
  if (state.status !== "running") return null;
  return (
    <div className={styles.running}>
      <div>
        <Hint>{state.progress?.label ?? label}…</Hint>
        <ProgressBar aria-label={label} value={state.progress?.fraction} thickness="large" className={styles.bar} />
        {!state.progress && <EditingHint />}
      </div>
      {canCancel && (
        <Button size="small" onClick={job.cancel}>
          Cancel
        </Button>
      )}
    </div>
  );
}
