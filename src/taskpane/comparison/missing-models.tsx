import type { ReactElement } from "react";
import { Reworded } from "../components/form";
import { Notice } from "../components/text";
import { counted } from "../format";
import type { Comparison } from "./run-each-model";

interface Props {
  readonly comparison: Comparison<unknown>;
  /** The button that starts a comparison, and what it does to a model, as in "Fit" and "fitted". */
  readonly verb: string;
  readonly participle: string;
}

/** The models of a comparison that have no result, and why. */
export function MissingModels({ comparison: { failures, unfinished }, verb, participle }: Props): ReactElement {
  return (
    <>
      {failures.map(({ name, message }) => (
        <Notice key={name} intent="error">
          {name} was not {participle}. <Reworded>{message}</Reworded>
        </Notice>
      ))}
      {unfinished > 0 && (
        <Notice intent="info">
          Cancelled with {counted(unfinished, "model")} to go. {verb} again to compare all.
        </Notice>
      )}
    </>
  );
}
