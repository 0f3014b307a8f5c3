import { useState } from "react";
import { type JobControls, useJob } from "../jobs/use-job";
import type { Workbook } from "../workbook";
import { loadSource, type Source, type SourceRequest } from "./load-source";

export interface ChosenSource {
  readonly source: Source | undefined;
  readonly loading: JobControls;
  /** Without a file, the selection is meant. */
  readonly onChoose: (file?: File) => void;
  readonly onClear: () => void;
}

/** A range or a file that the user chooses. */
export function useSource(workbook: Workbook): ChosenSource {
  const [request, setRequest] = useState<SourceRequest>();
  const loading = useJob(loadSource, request);
  return {
    source: loading.result,
    loading,
    onChoose: (file) => setRequest({ workbook, file }),
    onClear: () => setRequest(undefined),
  };
}
