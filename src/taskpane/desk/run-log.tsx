import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Column, DataTable } from "../components/data-table";
import { Disclosure } from "../components/disclosure";
import { Row } from "../components/layout";
import { Hint, TextLink } from "../components/text";
import { counted, day, familyName, percent } from "../format";
import type { Workbook } from "../workbook";
import { publicName } from "./defined-names";
import { forgetCalibration } from "./forget-calibration";
import { sourceName } from "./new-run";
import type { DeskCalibration, LoggedRun } from "./read-desk";
import { restoreRun } from "./restore-run";
import type { Change, DeskActions } from "./use-desk-actions";

const RUNS_SHOWN = 5;

interface Props {
  readonly workbook: Workbook;
  readonly calibration: DeskCalibration;
  readonly actions: DeskActions;
}

function details({ asked, source, savedAt }: LoggedRun): string {
  const time = new Date(savedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  return `${asked} on ${sourceName(source)}, saved ${time}`;
}

function restore(workbook: Workbook, prefix: string, run: LoggedRun): Change {
  return {
    label: "Restoring",
    async make() {
      const { isEdited, hasLostMarket, warning } = await restoreRun(workbook, prefix, run);
      const [model, market] = [publicName(prefix, "Model"), publicName(prefix, "Market")];
      const warnings = [
        isEdited &&
          `The model on its sheet has been edited. Prices from ${model} use it as edited, and those from ${market} do not.`,
        hasLostMarket && `This run has no market, so ${market} gives #REF! until you refresh or restore a later run.`,
        warning,
      ];
      return {
        text: `Restored run ${run.number}, of ${day(run.valuationDate)}. The option at the top of every run’s sheet follows it.`,
        warnings: warnings.filter((text): text is string => Boolean(text)),
      };
    },
  };
}

function hide(workbook: Workbook, sheets: readonly string[]): Change {
  return {
    label: "Hiding",
    async make() {
      await workbook.hideSheets(sheets);
      return { text: `${counted(sheets.length, "sheet")} hidden. A date in the log shows its sheet again.` };
    },
  };
}

/** A calibration's runs, newest first. */
export function RunLog({ workbook, calibration, actions: { isBusy, change } }: Props): ReactElement {
  const { name, prefix, runs, current } = calibration;
  const [showsAll, setShowsAll] = useState(false);
  const [isForgetting, setIsForgetting] = useState(false);
  const listed = runs.filter((run, index) => showsAll || run === current || index >= runs.length - RUNS_SHOWN);
  const otherSheets = runs.flatMap((run) => (run !== current && run.sheetNow) || []);
  const link = (text: string, label: string, act: Change): ReactElement => (
    <TextLink aria-label={label} disabledFocusable={isBusy} disabled={isBusy} onClick={() => change(act)}>
      {text}
    </TextLink>
  );

  const columns: Column<LoggedRun>[] = [
    { title: "Run", cell: ({ number }) => number },
    {
      title: "Quotes of",
      isText: true,
      cell(run) {
        const { number, valuationDate, sheetNow } = run;
        const date = day(valuationDate);
        return (
          <span title={details(run)}>
            {sheetNow
              ? link(date, `${date}: show run ${number}`, {
                  label: "Showing",
                  make: () => workbook.showSheet(sheetNow),
                })
              : date}
          </span>
        );
      },
    },
    { title: "Model", isText: true, cell: ({ model }) => familyName(model) },
    { title: "Vol error", cell: ({ volRmse }) => percent(volRmse) },
    {
      title: "Status",
      cell(run) {
        if (run === current) return "In use";
        return run.sheetNow ? link("Restore", `Restore run ${run.number}`, restore(workbook, prefix, run)) : "Deleted";
      },
    },
  ];

  return (
    <>
      <DataTable label={`Runs of ${name}`} columns={columns} items={listed.reverse()} selected={current} />
      {listed.length < runs.length && (
        <Hint>
          <TextLink onClick={() => setShowsAll(true)}>Show all {runs.length} runs</TextLink>
        </Hint>
      )}
      <Disclosure title="Tidy up" startsOpen={false}>
        <Row>
          <Button
            size="small"
            disabledFocusable={isBusy || otherSheets.length === 0}
            onClick={() => change(hide(workbook, otherSheets))}
          >
            Hide other runs’ sheets
          </Button>
          <Button size="small" onClick={() => setIsForgetting(!isForgetting)}>
            {isForgetting ? "Keep it" : "Forget…"}
          </Button>
        </Row>
        {isForgetting ? (
          <>
            <Hint>
              This removes the settings and the log of {name} for good. Its sheets and names stay, so no price changes.
            </Hint>
            <Row>
              <Button
                size="small"
                disabledFocusable={isBusy}
                onClick={() => change({ label: "Forgetting", make: () => forgetCalibration(workbook, name) })}
              >
                Forget this calibration
              </Button>
            </Row>
          </>
        ) : (
          <Hint>Lévy never deletes a run’s sheet. You may delete any that is not in use.</Hint>
        )}
      </Disclosure>
    </>
  );
}
