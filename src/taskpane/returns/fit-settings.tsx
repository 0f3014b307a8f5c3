import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type FitMethod, LEVY_FAMILIES } from "../../engine/services/returns";
import { HeldModels } from "../comparison/held-models";
import { type OptionField, OptionFields } from "../components/option-fields";
import type { FitsState } from "./use-fits";

const METHOD: OptionField = {
  key: "method",
  label: "Method",
  choices: [
    ["mle", "Likelihood"],
    ["ecf", "Characteristic function"],
  ],
};

export function FitSettings({ choice, onChoice, method, onMethod }: FitsState): ReactElement {
  const { ticked, typed } = choice;
  const toggle = (name: string): void =>
    onChoice({ typed, ticked: ticked.includes(name) ? ticked.filter((other) => other !== name) : [...ticked, name] });
  return (
    <div>
      <div
        role="group"
        aria-label="Models to compare"
        style={{ display: "grid", gridTemplateColumns: "repeat(4, auto)", margin: "-8px -8px 0" }}
      >
        {LEVY_FAMILIES.map(({ name, title, summary }) => (
          <Checkbox
            key={name}
            label={{ children: name, title: `${title}. ${summary}`, style: { fontSize: 12, paddingInline: 0 } }}
            checked={ticked.includes(name)}
            onChange={() => toggle(name)}
          />
        ))}
      </div>
      <HeldModels choice={choice} onChange={onChoice} example="NIG(theta=0, mu=0)" hasOtherMethod={method !== "mle"}>
        <OptionFields
          fields={[METHOD]}
          options={{ method }}
          onOptions={(options) => onMethod(options.method as FitMethod)}
        />
      </HeldModels>
    </div>
  );
}
