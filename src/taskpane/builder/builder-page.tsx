import { makeStyles, Select, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { check } from "../../engine/services/errors";
import { CATALOGUE } from "../../engine/services/models";
import { checkYears } from "../../engine/services/prices";
import { runInSlices } from "../../worker/running";
import { ActionButtons } from "../components/action-buttons";
import { Fading, Screen } from "../components/layout";
import { Hint, Notice } from "../components/text";
import { pricingSheet } from "../examples/pricing-sheet";
import { failureOf, type Start, useJob } from "../jobs/use-job";
import { useWriting } from "../jobs/use-writing";
import { WriteStatus } from "../jobs/write-status";
import { messageOf } from "../message-of";
import type { PageProps } from "../page-props";
import { type Draft, exampleDraft, modelOf, readNumber } from "./draft";
import { modelFormula } from "./model-formula";
import { NumberSlider } from "./number-slider";
import { ParameterSliders } from "./parameter-sliders";
import { type Preview, preview, type PreviewRequest } from "./preview";
import { PreviewCharts } from "./preview-charts";

const FIRST_FAMILY = "VG";
const YEARS_RANGE = { min: 0.02, max: 3, step: 0.02 };

const useStyles = makeStyles({
  page: {
    display: "contents",
    // Too low to keep the plots in view, so the whole page scrolls.
    "@media (max-height: 500px)": { display: "block", overflowY: "auto" },
  },
  pinned: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: "4px",
    padding: "8px 12px 0",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

const startPreview: Start<PreviewRequest, Preview> = (request) => runInSlices(preview(request));

function readRequest(draft: Draft, yearsText: string): { request?: PreviewRequest; fault?: string } {
  try {
    const years = readNumber("years", yearsText);
    checkYears(years);
    check(years > 0, "years", years, "must be above 0");
    return { request: { model: modelOf(draft), years } };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** Move a model's parameters, see its smile and density, and take it into the workbook. */
export function BuilderPage({ workbook }: PageProps): ReactElement {
  const styles = useStyles();
  const [drafts, setDrafts] = useState(() => Object.fromEntries(CATALOGUE.map((one) => [one.name, exampleDraft(one)])));
  const [name, setName] = useState(FIRST_FAMILY);
  const [years, setYears] = useState("0.5");
  const draft = drafts[name];

  const { request, fault } = useMemo(() => readRequest(draft, years), [draft, years]);
  const drawing = useJob(startPreview, request);
  const writing = useWriting(request);
  const problem = fault ?? failureOf(drawing);
  const marked = problem?.split("=")[0];

  const formula = request && modelFormula(request.model);
  const canWrite = request && formula && !writing.isBusy;

  async function insert(formula: string): Promise<string> {
    return `Inserted in ${await workbook.insertFormula(formula)}. Give that cell as any function's model.`;
  }

  async function addSheet(formula: string, years: number): Promise<string> {
    return `Written to the sheet ${await workbook.addSheet({ ...pricingSheet({ formula }, years), name })}.`;
  }

  const footer = (
    <>
      {problem && <Notice intent="error">{problem}</Notice>}
      <WriteStatus writing={writing} />
      {formula && <Hint>{formula}</Hint>}
      <ActionButtons
        verb="Insert formula"
        primary="start"
        onStart={canWrite ? () => writing.start(() => insert(formula)) : undefined}
        onWrite={canWrite ? () => writing.start(() => addSheet(formula, request.years)) : undefined}
      />
    </>
  );

  return (
    <div className={styles.page}>
      <div className={styles.pinned}>
        <Select aria-label="Model" value={name} onChange={(_, { value }) => setName(value)}>
          {CATALOGUE.map((family) => (
            <option key={family.name} value={family.name}>
              {family.name === family.title ? family.name : `${family.name}: ${family.title}`}
            </option>
          ))}
        </Select>
        {drawing.last && (
          <Fading isStale={problem !== undefined}>
            <PreviewCharts preview={drawing.last.result} />
          </Fading>
        )}
      </div>
      <Screen footer={footer}>
        <div style={{ display: "grid", gap: 8 }}>
          <Hint>{draft.family.summary}</Hint>
          <div>
            <NumberSlider
              name="years"
              range={YEARS_RANGE}
              text={years}
              isMarked={marked === "years"}
              onText={setYears}
            />
            <Hint>Horizon of the plots; not part of the model</Hint>
          </div>
          <ParameterSliders
            draft={draft}
            marked={marked}
            onDraft={(changed) => setDrafts({ ...drafts, [name]: changed })}
          />
        </div>
      </Screen>
    </div>
  );
}
