import { Field, Input, Select, Textarea } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useForm } from "./form";
import { Fields } from "./layout";
import type { OptionField, TypedOptions } from "./option-field";

export type { OptionField, TypedOptions };

export interface OptionProps {
  readonly options: TypedOptions;
  readonly onOptions: (options: TypedOptions) => void;
}

const MOST_ROWS = 6;

export function OptionFields({
  fields,
  options,
  onOptions,
}: OptionProps & { readonly fields: readonly OptionField[] }): ReactElement {
  const { isMarked } = useForm();
  return (
    <Fields>
      {fields.map(({ key, label, fallback, hint, choices, isList }) => {
        const control = {
          size: "small",
          value: options[key] ?? (fallback ? "" : (choices?.[0][0] ?? "")),
          onChange: (_: unknown, { value }: { value: string }) => onOptions({ ...options, [key]: value }),
        } as const;
        return (
          <Field
            key={key}
            size="small"
            label={{ children: label, title: `In a formula: ${key}` }}
            hint={hint}
            style={isList ? { gridColumn: "1 / -1" } : undefined}
            validationMessage={isMarked(key) ? "Check this." : undefined}
          >
            {choices ? (
              <Select {...control}>
                {fallback && <option value="">{fallback}</option>}
                {choices.map(([value, text]) => (
                  <option key={value} value={value}>
                    {text}
                  </option>
                ))}
              </Select>
            ) : isList ? (
              <Textarea
                {...control}
                rows={Math.min(control.value.split("\n").length, MOST_ROWS)}
                textarea={{ style: { minHeight: 0 } }}
                placeholder={fallback}
                spellCheck={false}
              />
            ) : (
              <Input {...control} placeholder={fallback} autoComplete="off" spellCheck={false} />
            )}
          </Field>
        );
      })}
    </Fields>
  );
}
