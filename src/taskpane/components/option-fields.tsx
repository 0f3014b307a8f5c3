import { Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Fields } from "./layout";

/** Options by key, as typed. The engine reads and checks them, as it does for a formula. */
export type TypedOptions = Readonly<Record<string, string>>;

export interface OptionField {
  readonly key: string;
  readonly label: string;
  /** What applies while the field is blank. */
  readonly fallback?: string;
  readonly hint?: string;
  /** Values, with the words that stand for them. Without these the field takes text. */
  readonly choices?: readonly (readonly [value: string, text: string])[];
}

export interface OptionProps {
  readonly options: TypedOptions;
  readonly onOptions: (options: TypedOptions) => void;
}

export function OptionFields({
  fields,
  options,
  onOptions,
}: OptionProps & { readonly fields: readonly OptionField[] }): ReactElement {
  return (
    <Fields>
      {fields.map(({ key, label, fallback, hint, choices }) => {
        const control = {
          size: "small",
          value: options[key] ?? "",
          onChange: (_: unknown, { value }: { value: string }) => onOptions({ ...options, [key]: value }),
        } as const;
        return (
          <Field key={key} size="small" label={{ children: label, title: `In a formula: ${key}` }} hint={hint}>
            {choices ? (
              <Select {...control}>
                {fallback && <option value="">{fallback}</option>}
                {choices.map(([value, text]) => (
                  <option key={value} value={value}>
                    {text}
                  </option>
                ))}
              </Select>
            ) : (
              <Input {...control} placeholder={fallback} autoComplete="off" spellCheck={false} />
            )}
          </Field>
        );
      })}
    </Fields>
  );
}
