import { Field, Select } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Disclosure } from "../components/disclosure";
import { Section } from "../components/layout";
import { type OptionField, OptionFields } from "../components/option-fields";
import { Hint, Notice, TextLink } from "../components/text";
import { day } from "../format";
import { JobStatus } from "../jobs/job-status";
import { readAt } from "../source/read-at";
import { SourceButtons } from "../source/source-buttons";
import type { ChosenSource } from "../source/use-source";
import { type HedgeState, UNSAVED } from "./use-hedge";

const FIELDS: readonly OptionField[] = [
  { key: "buckets", label: "Buckets", fallback: "The book's expiries", hint: "Or tenors, such as 6m, 1y, 2y" },
  {
    key: "against",
    label: "Risks to cancel",
    fallback: "Buckets first",
    choices: [
      ["vega", "Parallel vega"],
      ["expiries", "Each expiry"],
      ["buckets, rotation", "Buckets and rotation"],
      ["parameters", "Parameters"],
    ],
  },
  { key: "fix", label: "Also hold", fallback: "No parameter" },
  { key: "paths", label: "Paths, where simulated", fallback: "20000" },
];

const LOT_FIELD: OptionField = {
  key: "lotSize",
  label: "Lot size",
  fallback: "Any quantity",
  hint: "100 for SPX or SPY",
};

interface SourceProps {
  readonly chosen: ChosenSource;
  /** The words of the link back to having none. Without them the source is required. */
  readonly clear?: string;
  /** What to say while there is none. */
  readonly children: ReactNode;
}

function SourceChoice({ chosen: { source, loading, onChoose, onClear }, clear, children }: SourceProps): ReactElement {
  return (
    <>
      <Hint>
        {source ? `${source.name}. ${readAt(source)}` : children}{" "}
        {clear && loading.state.status !== "idle" && (
          <TextLink inline onClick={onClear}>
            {clear}
          </TextLink>
        )}
      </Hint>
      <SourceButtons isPrimary={!source && !clear} onChoose={onChoose} />
      <JobStatus job={loading} label="Reading" />
    </>
  );
}

interface Props {
  readonly state: HedgeState;
  readonly onCalibrate: () => void;
}

function CalibrationChoice({ state, onCalibrate }: Props): ReactElement {
  const { deskJob, calibrations, calibration, onCalibration, chain, loaded, needsFile } = state;
  if (!calibrations) return <JobStatus job={deskJob} label="Reading the saved calibrations" canCancel={false} />;
  if (!calibration && !loaded)
    return (
      <Notice intent="info">
        No chain is calibrated, and this workbook has no saved calibration.{" "}
        <TextLink inline onClick={onCalibrate}>
          Calibrate under Quotes
        </TextLink>
        .
      </Notice>
    );
  const current = calibration?.current;
  return (
    <>
      <Field size="small" label="Hedge under">
        <Select
          size="small"
          select={{ style: { width: "100%" } }}
          value={calibration?.name ?? UNSAVED}
          onChange={(_, { value }) => onCalibration(value)}
        >
          {loaded && (
            <option value={UNSAVED}>
              {loaded.name} on {loaded.chain.name}
            </option>
          )}
          {calibrations.map(({ name }) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </Select>
      </Field>
      {!calibration ? (
        <Hint>The chain that is loaded, at its own spot.</Hint>
      ) : current ? (
        <>
          <Hint>
            Run {current.number}: {current.asked} on {day(current.valuationDate)}.
          </Hint>
          <Disclosure key={calibration.name} title="Quotes" startsOpen={needsFile}>
            <SourceChoice chosen={chain} clear="Forget them">
              {current.source.kind === "file"
                ? needsFile
                  ? `Vegas need the run's quotes: open ${current.source.name} again.`
                  : `Those of ${current.source.name}, which is loaded.`
                : `They are read from the sheet ${current.source.sheet}. If they have moved, choose them here.`}
            </SourceChoice>
          </Disclosure>
        </>
      ) : (
        <Notice intent="warning">Its names refer to no saved run. Under Desk, refresh it or restore a run.</Notice>
      )}
    </>
  );
}

export function SetupView({ state, onCalibrate }: Props): ReactElement {
  return (
    <>
      <Section title="Book">
        <SourceChoice chosen={state.book}>
          Select a table of quantity, type, strike and expiry. A type is call, put, american put, forward, or an exotic
          such as down-and-in put(barrier=80). Option symbols, a side and a multiplier are read too.
        </SourceChoice>
      </Section>
      <Section title="Calibration">
        <CalibrationChoice state={state} onCalibrate={onCalibrate} />
      </Section>
      <Section title="Options to trade">
        <SourceChoice chosen={state.hedges} clear="Use quoted options instead">
          A quoted option at the money for each bucket, and a put for the skew. Or select your own table of type, strike
          and expiry.
        </SourceChoice>
        <OptionFields fields={[LOT_FIELD]} {...state} />
      </Section>
      <Disclosure title="Buckets and method" startsOpen={false}>
        <OptionFields fields={FIELDS} {...state} />
      </Disclosure>
    </>
  );
}
