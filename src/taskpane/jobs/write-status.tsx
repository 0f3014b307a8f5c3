import type { ReactElement } from "react";
import { Notice } from "../components/text";
import { JobStatus } from "./job-status";
import type { Writing } from "./use-writing";

interface Props {
  readonly writing: Writing;
  /** Of what is written. A green banner would vouch for it. */
  readonly warnings?: readonly string[];
}

export function WriteStatus({ writing: { job }, warnings = [] }: Props): ReactElement {
  const count = warnings.length === 1 ? "the warning" : `the ${warnings.length} warnings`;
  return (
    <>
      <JobStatus job={job} label="Writing" canCancel={false} />
      {job.result && warnings.length === 0 && <Notice intent="success">{job.result}</Notice>}
      {job.result && warnings.length > 0 && (
        <Notice intent="warning">
          {job.result} Read {count} at its top before you use it.
        </Notice>
      )}
    </>
  );
}
