import { Dropdown, Field, Option } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { CATALOGUE } from "../../engine/services/models";
import { HeldModels } from "../comparison/held-models";
import { type ModelChoice, modelsOf } from "../comparison/model-choice";
import { OptionFields, type OptionProps } from "../components/option-fields";
import { Hint } from "../components/text";
import { METHOD_FIELDS } from "./chain-fields";

const ONE_LINE = { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" } as const;

interface Props extends OptionProps {
  readonly choice: ModelChoice;
  readonly onChange: (choice: ModelChoice) => void;
}

export function ModelPicker({ choice, onChange, options, onOptions }: Props): ReactElement {
  const hasOtherMethod = METHOD_FIELDS.some(({ key, choices }) => options[key] && options[key] !== choices?.[0][0]);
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
      <HeldModels choice={choice} onChange={onChange} example="ATS(alpha=0)" hasOtherMethod={hasOtherMethod}>
        <OptionFields fields={METHOD_FIELDS} options={options} onOptions={onOptions} />
      </HeldModels>
    </div>
  );
}
