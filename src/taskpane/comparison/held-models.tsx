import { Field, Textarea } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Disclosure } from "../components/disclosure";
import { firstMistake, type ModelChoice } from "./model-choice";

const MOST_ROWS = 6;

interface Props {
  readonly choice: ModelChoice;
  readonly onChange: (choice: ModelChoice) => void;
  readonly example: string;
  /** Whether a field among the children has left its default, which should not be out of sight. */
  readonly hasOtherMethod: boolean;
  readonly children: ReactNode;
}

/** Typed models, above the page's own fields for the method. */
export function HeldModels({ choice, onChange, example, hasOtherMethod, children }: Props): ReactElement {
  return (
    <Disclosure title="Held parameters and method" startsOpen={choice.typed !== "" || hasOtherMethod}>
      <Field size="small" label="Models with parameters held, one to a line" validationMessage={firstMistake(choice)}>
        <Textarea
          size="small"
          rows={Math.min(choice.typed.split("\n").length, MOST_ROWS)}
          textarea={{ style: { minHeight: 0 } }}
          spellCheck={false}
          placeholder={`For example, ${example}`}
          value={choice.typed}
          onChange={(_, { value }) => onChange({ ...choice, typed: value })}
        />
      </Field>
      {children}
    </Disclosure>
  );
}
