import type { ReactElement } from "react";
import type { OptionChain } from "../../engine/services/chains";
import { useForm } from "../components/form";
import { Notice } from "../components/text";
import { JobStatus } from "../jobs/job-status";
import { messageOf } from "../message-of";
import type { Chain } from "./use-chain";

interface Props {
  readonly chain: Chain;
  /** Throws the reason why the market will not do for this step. */
  readonly require: (market: OptionChain) => void;
}

/** Progress toward the market, or what stands in its way. */
export function MarketStatus({ chain: { job, problem, market }, require }: Props): ReactElement {
  const { inWords } = useForm();
  if (problem) return <Notice intent="error">{inWords(problem)}</Notice>;
  try {
    if (market) require(market);
  } catch (error) {
    return <Notice intent="warning">{inWords(messageOf(error))}</Notice>;
  }
  return <JobStatus job={job} label="Filtering" />;
}
