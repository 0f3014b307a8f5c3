import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { spellDate } from "../../engine/services/dates";
import { nameOf } from "../chain/left-out";
import { Disclosure } from "../components/disclosure";
import { Row, Section } from "../components/layout";
import { type OptionField, OptionFields, type TypedOptions } from "../components/option-fields";
import { Hint, Notice } from "../components/text";
import { day, plain } from "../format";
import { JobStatus } from "../jobs/job-status";
import { FileButton } from "../source/file-button";
import { SourceButtons } from "../source/source-buttons";
import type { Workbook } from "../workbook";
import { PARTS, publicName } from "./defined-names";
import { sourceName } from "./new-run";
import { leftOutOf, SLOW_TO_CHANGE } from "./next-options";
import type { RefreshRequest } from "./prepare-refresh";
import { type DeskCalibration, runToRepeat } from "./read-desk";
import { RunLog } from "./run-log";
import type { Run } from "./saved-calibration";
import { type DeskActions, useDeskActions } from "./use-desk-actions";

const LABELS = { rate: "Rate", dividend: "Dividend yield", expiry: "Expiry of every row" };
const MOST_LISTED = 6;

function fieldsOf({ options, valuationDate, spot }: Run): OptionField[] {
  const isDateTyped = Boolean(options.valuationDate ?? options.quoteDate);
  return [
    {
      key: "valuationDate",
      label: "New valuation date",
      fallback: isDateTyped ? "yyyy-mm-dd" : "From the chain",
      hint: isDateTyped ? `Was ${spellDate(valuationDate)}` : undefined,
    },
    {
      key: "spot",
      label: "New spot",
      fallback: spot === null ? "Optional" : options.spot ? undefined : "From the chain",
      hint: options.spot && `Was ${options.spot}`,
    },
    ...SLOW_TO_CHANGE.filter((key) => options[key]).map((key) => ({
      key,
      label: LABELS[key],
      fallback: `Still ${options[key]}`,
    })),
  ];
}

function leftOutLabel(run: Run): string {
  const names = leftOutOf(run).map(nameOf);
  const rest = names.length > MOST_LISTED ? ` and ${plain(names.length - MOST_LISTED)} more` : "";
  return `Leave out again: ${names.slice(0, MOST_LISTED).join(", ")}${rest}`;
}

function Outcome({ actions }: { readonly actions: DeskActions }): ReactElement {
  const { preparing, changing, label, doubts, report, warning, saveAnyway, discard } = actions;
  return (
    <>
      <JobStatus job={preparing} label="Refreshing" advice="No price has changed." />
      <JobStatus job={changing} label={label} canCancel={false} />
      {doubts && (
        <>
          <Notice intent="warning">{doubts.join(" ")} No price has changed yet.</Notice>
          <Row>
            <Button onClick={saveAnyway}>Refresh anyway</Button>
            <Button onClick={discard}>Discard</Button>
          </Row>
        </>
      )}
      {report && <Notice intent="success">{report}</Notice>}
      {warning && <Notice intent="warning">{warning}</Notice>}
    </>
  );
}

interface Props {
  readonly workbook: Workbook;
  readonly calibration: DeskCalibration;
  readonly onChange: () => void;
}

export function CalibrationCard({ workbook, calibration, onChange }: Props): ReactElement {
  const { name, prefix, current } = calibration;
  const before = runToRepeat(calibration);
  const [typed, setTyped] = useState<TypedOptions>({});
  const [keepsLeftOut, setKeepsLeftOut] = useState(true);
  // A date or a spot that stayed in its field would be used again tomorrow.
  const actions = useDeskActions(() => setTyped({}), onChange);
  const { isBusy, doubts, discard } = actions;

  function refresh(from?: RefreshRequest["from"]): void {
    if (!isBusy) actions.refresh({ workbook, name, typed, keepsLeftOut, from });
  }

  /** A run that waits for the user's word was made from what the fields held before. */
  const edit = <Value,>(set: (value: Value) => void, value: Value): void => {
    set(value);
    if (doubts) discard();
  };

  return (
    <Section title={name}>
      {current ? (
        <span>
          {current.asked} of {day(current.valuationDate)}, run {current.number}
        </span>
      ) : (
        <Notice intent="warning">
          {publicName(prefix, "Model")} and the other names do not all refer to one run in the log: a sheet may have
          been deleted, or a name changed. Refresh, or restore a run.
        </Notice>
      )}
      <Hint>
        {before.source.kind === "file"
          ? `The last quotes came from ${before.source.name}.`
          : `Clear ${sourceName(before.source)}, paste the new quotes there, and refresh.`}
      </Hint>
      <OptionFields fields={fieldsOf(before)} options={typed} onOptions={(options) => edit(setTyped, options)} />
      {leftOutOf(before).length > 0 && (
        <Checkbox
          label={{ children: leftOutLabel(before), size: "small" }}
          checked={keepsLeftOut}
          onChange={(_, { checked }) => edit(setKeepsLeftOut, checked === true)}
        />
      )}
      <Row>
        {before.source.kind === "file" ? (
          <FileButton appearance="primary" disabledFocusable={isBusy} onFile={refresh}>
            Refresh from a file…
          </FileButton>
        ) : (
          <Button appearance="primary" disabledFocusable={isBusy} onClick={() => refresh()}>
            Refresh
          </Button>
        )}
      </Row>
      <Outcome actions={actions} />
      <Disclosure title="Refresh from elsewhere" startsOpen={false}>
        <Hint>Later refreshes then read from there.</Hint>
        <SourceButtons isPrimary={false} onChoose={(file) => refresh(file ?? "selection")} />
      </Disclosure>
      <Disclosure title="Names for formulas" startsOpen={false}>
        <span style={{ overflowWrap: "anywhere" }}>{PARTS.map((part) => publicName(prefix, part)).join(", ")}</span>
        <Hint>The first rows of each run’s sheet price an option from them.</Hint>
      </Disclosure>
      <RunLog workbook={workbook} calibration={calibration} actions={actions} />
    </Section>
  );
}
