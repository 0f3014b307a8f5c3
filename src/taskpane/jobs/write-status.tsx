import type { ReactElement } from "react";
import { Notice } from "../components/text";
import { JobStatus } from "./job-status";
import type { Writing } from "./use-writing";

export function WriteStatus({ writing: { job } }: { readonly writing: Writing }): ReactElement {
  return (
    <>
      <JobStatus job={job} label="Writing" canCancel={false} />
      {job.result && <Notice intent="success">{job.result}</Notice>}
    </>
  );
}
