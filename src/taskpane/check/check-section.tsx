import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { Row, Section } from "../components/layout";
import { Hint, Notice } from "../components/text";
import { JobStatus } from "../jobs/job-status";
import { useJob } from "../jobs/use-job";
import type { Workbook } from "../workbook";
import { type CheckReport, type CheckRequest, runCheck } from "./run-check";

const INTENTS = { pass: "success", caution: "warning", fail: "error" } as const;
const VERDICTS = { pass: "fine", caution: "take care", fail: "failed" } as const;

function Report({ sheet, findings }: CheckReport): ReactElement {
  const passes = findings.filter(({ verdict }) => verdict === "pass").length;
  return (
    <>
      <Hint>
        {passes} of {findings.length} checks passed, on the sheet {sheet}. Delete it when you are done.
      </Hint>
      {findings.map(({ topic, verdict, text }) => (
        <Notice key={topic + text} intent={INTENTS[verdict]}>
          <b>
            {topic}: {VERDICTS[verdict]}.
          </b>{" "}
          {text}
        </Notice>
      ))}
    </>
  );
}

export function CheckSection({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const [request, setRequest] = useState<CheckRequest>();
  const job = useJob(runCheck, request);
  const { status } = job.state;
  const sheet = job.last?.result.sheet;
  const top = useRef<HTMLDivElement>(null);
  // The report lies below the fold.
  useEffect(() => {
    if (status !== "idle") top.current?.scrollIntoView();
  }, [status]);

  return (
    <div ref={top}>
      <Section title="Is it working?">
        <Hint>Adds a sheet that calls every function, and tries what differs between versions of Excel.</Hint>
        <Row>
          <Button disabledFocusable={status === "running"} onClick={() => setRequest({ workbook })}>
            Check installation
          </Button>
          {sheet && (
            <Button disabledFocusable={status === "running"} onClick={() => setRequest({ workbook, sheet })}>
              Read it again
            </Button>
          )}
        </Row>
        <JobStatus job={job} label="Checking" />
        {job.result && <Report {...job.result} />}
      </Section>
    </div>
  );
}
