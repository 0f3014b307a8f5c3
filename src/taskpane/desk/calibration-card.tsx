import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { Disclosure } from "../components/disclosure";
import { Form } from "../components/form";
import { Row, Section } from "../components/layout";
import { OptionFields, type TypedOptions } from "../components/option-fields";
import { Hint, Notice, Warnings } from "../components/text";
import { day } from "../format";
import { JobStatus } from "../jobs/job-status";
import { failureOf } from "../jobs/use-job";
import { FileButton } from "../source/file-button";
import { SourceButtons } from "../source/source-buttons";
import type { Workbook } from "../workbook";
import { ChangesView } from "./changes-view";
import { PARTS, publicName } from "./defined-names";
import { sourceName } from "./new-run";
import { leftOutOf } from "./next-options";
import type { RefreshRequest } from "./prepare-refresh";
import { fieldsOf, leftOutLabel, UNDER_QUOTES } from "./refresh-fields";
import { type DeskCalibration, runToRepeat } from "./read-desk";
import { RunLog } from "./run-log";
import { type DeskActions, useDeskActions } from "./use-desk-actions";

function Outcome({ actions }: { readonly actions: DeskActions }): ReactElement {
  const { preparing, changing, label, doubts, report, saveAnyway, discard } = actions;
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
      {report &&
        (report.warnings?.length ? (
          <Warnings warnings={[report.text, ...report.warnings]} />
        ) : (
          <Notice intent="success">{report.text}</Notice>
        ))}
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
  const previous = calibration.runs.filter(({ number }) => current && number < current.number).at(-1);
  const [typed, setTyped] = useState<TypedOptions>({});
  const [keepsLeftOut, setKeepsLeftOut] = useState(true);
  // A date or a spot that stayed in its field would be used again tomorrow.
  const actions = useDeskActions(() => setTyped({}), onChange);
  const { isBusy, doubts, discard } = actions;
  const fields = fieldsOf(before);
  const named = [...fields, ...UNDER_QUOTES];

  function refresh(from?: RefreshRequest["from"]): void {
    if (!isBusy) actions.refresh({ workbook, name, typed, keepsLeftOut, from });
  }

  /** A run that waits for the user's word was made from what the fields held before. */
  const edit = <Value,>(set: (value: Value) => void, value: Value): void => {
    set(value);
    if (doubts) discard();
  };

  return (
    <Form fields={named} problem={failureOf(actions.preparing)}>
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
        <OptionFields fields={fields} options={typed} onOptions={(options) => edit(setTyped, options)} />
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
        {current && previous && (
          <Disclosure
            title={`What changed since run ${previous.number}, of ${day(previous.valuationDate)}`}
            startsOpen={false}
          >
            <ChangesView workbook={workbook} prefix={prefix} from={previous.number} to={current.number} />
          </Disclosure>
        )}
        <Disclosure title="Refresh from elsewhere" startsOpen={false}>
          <Hint>Later refreshes then read from there.</Hint>
          <SourceButtons isPrimary={false} onChoose={(file) => refresh(file ?? "selection")} />
        </Disclosure>
        <Disclosure title="Names for formulas" startsOpen={false}>
          <span style={{ overflowWrap: "anywhere" }}>{PARTS.map((part) => publicName(prefix, part)).join(", ")}</span>
          <Hint>For example: =LEVY.OPTION({publicName(prefix, "Market")}, "put", "25d", "3m")</Hint>
        </Disclosure>
        <RunLog workbook={workbook} calibration={calibration} actions={actions} />
      </Section>
    </Form>
  );
}
