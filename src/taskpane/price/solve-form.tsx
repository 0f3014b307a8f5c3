import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import type { StrikeRequest, Trade } from "../../engine/services/trades";
import { Row } from "../components/layout";
import { type OptionField, OptionFields, type TypedOptions } from "../components/option-fields";
import { inWorker } from "../jobs/in-worker";
import { JobStatus } from "../jobs/job-status";
import { type Start, useJob } from "../jobs/use-job";
import { typedNumber } from "../market/typed-market";
import type { TradeState } from "./use-trade";

interface Asked extends Omit<StrikeRequest, "premium"> {
  readonly trade: Trade;
  readonly premium: string;
}

const solveStrike = inWorker("solveStrike");
const solve: Start<Asked, number> = ({ market, legs, leg, premium }, onProgress) =>
  solveStrike({ market, legs, leg, premium: premium.trim() === "" ? 0 : typedNumber("premium", premium) }, onProgress);

/** Sets one leg's strike so that the trade costs a given premium. */
export function SolveForm({ state: { trade, typed, onTyped } }: { readonly state: TradeState }): ReactElement {
  const [options, onOptions] = useState<TypedOptions>({});
  const [asked, setAsked] = useState<Asked>();
  const job = useJob(solve, asked?.trade === trade ? asked : undefined);
  const leg = Math.min(Number(options.leg ?? Infinity), typed.length - 1);

  useEffect(() => {
    if (job.result === undefined) return;
    const strike = String(Number(job.result.toPrecision(10)));
    onTyped(typed.map((terms, index) => (index === asked?.leg ? { ...terms, strike } : terms)));
  }, [job.result]);

  const fields: OptionField[] = [
    {
      key: "leg",
      label: "Strike of",
      fallback: "",
      choices: typed.map(({ type }, i) => [String(i), `Leg ${i + 1}, ${type}`]),
    },
    { key: "premium", label: "Premium to pay", fallback: "0, for zero cost" },
  ];
  return (
    <>
      <OptionFields fields={fields} options={{ ...options, leg: String(leg) }} onOptions={onOptions} />
      <Row>
        <Button
          size="small"
          disabledFocusable={!trade}
          onClick={() => trade && setAsked({ ...trade, trade, leg, premium: options.premium ?? "" })}
        >
          Solve
        </Button>
      </Row>
      <JobStatus job={job} label="Solving" />
    </>
  );
}
