import { Dropdown, Field, Option, Textarea } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { CATALOGUE } from "../../engine/models/catalogue";
import { Disclosure } from "../components/disclosure";
import { Hint } from "../components/text";

export interface ModelChoice {
  /** Names from the catalogue. */
  readonly ticked: readonly string[];
  /** Model text, one to a line. */
  readonly typed: string;
}

export function modelsOf({ ticked, typed }: ModelChoice): string[] {
  const lines = typed.split("\n").map((line) => line.trim());
  return [...new Set([...ticked, ...lines.filter((line) => line !== "")])];
}

const ONE_LINE = { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" } as const;

interface Props {
  readonly choice: ModelChoice;
  readonly onChange: (choice: ModelChoice) => void;
  /** Further settings, shown with the typed models. */
  readonly children: ReactNode;
}

export function ModelPicker({ choice, onChange, children }: Props): ReactElement {
  const summary = modelsOf(choice).join(", ") || "Choose one or more";
  return (
    <div style={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: 4 }}>
      <Field size="small" label="Models to compare">
        <Dropdown
          multiselect
          size="small"

          style={{ minWidth: 0 }}
          value={summary}
          button={{ children: <span style={ONE_LINE}>{summary}</span> }}
          selectedOptions={[...choice.ticked]}
          onOptionSelect={(_, { selectedOptions }) => onChange({ ...choice, ticked: selectedOptions })}
        >
          {CATALOGUE.map((family) => (
            <Option key={family.name} value={family.name} text={family.name} title={family.summary}>
              <div>
                {family.name}
                <Hint>{family.title}</Hint>
              </div>
            </Option>
          ))}
        </Dropdown>
      </Field>
      <Disclosure title="Held parameters and method" startsOpen={choice.typed !== ""}>
        <Field size="small" label="Models with parameters held, one to a line">
          <Textarea
            size="small"
            rows={Math.min(choice.typed.split("\n").length, 6)}
            textarea={{ style: { minHeight: 0 } }}
            spellCheck={false}
            placeholder="For example, ATS(alpha=0)"
            value={choice.typed}
            onChange={(_, { value }) => onChange({ ...choice, typed: value })}
          />
        </Field>
        {children}
      </Disclosure>
    </div>
  );
}
