import { Link } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { CheckSection } from "../check/check-section";
import { Screen, Section } from "../components/layout";
import { Hint, Notice } from "../components/text";
import { ExamplesButtons } from "../examples/examples-buttons";
import { insertExamples } from "../examples/insert-examples";
import { JobStatus } from "../jobs/job-status";
import { useJob } from "../jobs/use-job";
import type { Workbook } from "../workbook";

interface Props {
  readonly workbook: Workbook;
  /** The other pages, each with what a user goes there to do. */
  readonly pages: readonly { readonly name: string; readonly purpose: string }[];
  readonly onOpen: (name: string) => void;
}

export function StartPage({ workbook, pages, onOpen }: Props): ReactElement {
  const [request, setRequest] = useState<{ workbook: Workbook }>();
  const inserting = useJob(insertExamples, request);
  return (
    <Screen>
      <Section title="Option prices and risk, with jumps">
        <span>
          Type <b>=LEVY.</b> in a cell to see{" "}
          <Link inline href="functions.html" target="_blank">
            the functions
          </Link>
          , or start from sheets of live formulas.
        </span>
        <ExamplesButtons
          workbook={workbook}
          isInserting={inserting.state.status === "running"}
          onInsert={() => setRequest({ workbook })}
        />
        <Hint>
          New sheets for pricing and smiles, fitting and VaR, calibrating and refreshing, and hedging. Their data is
          synthetic. Your cells are not touched.
        </Hint>
        <JobStatus job={inserting} label="Inserting" />
        {inserting.result && <Notice intent="success">Added the sheets {inserting.result.join(", ")}.</Notice>}
      </Section>
      <Section title="Step by step">
        {pages.map(({ name, purpose }) => (
          <Link key={name} onClick={() => onOpen(name)}>
            {purpose}
          </Link>
        ))}
        <Hint>No data at hand? Try them on the examples’ sheets Chain, Prices and Hedging.</Hint>
      </Section>
      <CheckSection workbook={workbook} />
    </Screen>
  );
}
