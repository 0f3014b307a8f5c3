import { useState } from "react";
import { type JobControls, useJob } from "../jobs/use-job";
import type { Workbook } from "../workbook";
import { loadSource, type Source, type SourceRequest } from "./load-source";

export interface ChosenSource {
  /** It stays until another has been read, so a file that fails to open loses nothing. */
  readonly source: Source | undefined;
  /** The one that it replaced. */
  readonly earlier: Source | undefined;
  readonly loading: JobControls;
  /** Without a file, the selection is meant. */
  readonly onChoose: (file?: File) => void;
  /** Takes cells that the pane has made itself. */
  readonly onUse: (source: Source) => void;
  readonly onBack: () => void;
  readonly onClear: () => void;
}

/** A range or a file that the user chooses. */
export function useSource(workbook: Workbook): ChosenSource {
  const [request, setRequest] = useState<SourceRequest>();
  const [{ source, earlier }, setSources] = useState<{ source?: Source; earlier?: Source }>({});
  const loading = useJob(loadSource, request);
  if (loading.result && loading.result !== source) setSources({ source: loading.result, earlier: source });

  function settle(on?: Source): void {
    setRequest(undefined);
    setSources({ source: on });
  }

  return {
    source,
    earlier,
    loading,
    onChoose: (file) => setRequest({ workbook, file }),
    onUse: settle,
    onBack: () => settle(earlier),
    onClear: () => settle(),
  };
}
