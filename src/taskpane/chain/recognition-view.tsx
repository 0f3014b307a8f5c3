import type { ReactElement } from "react";
import type { OptionChain, Recognition, Sourced } from "../../engine/services/chains";
import { spellDate } from "../../engine/services/dates";
import { Disclosure } from "../components/disclosure";
import { useForm } from "../components/form";
import { Section } from "../components/layout";
import { type OptionField, OptionFields, type OptionProps, type TypedOptions } from "../components/option-fields";
import { Hint } from "../components/text";
import { capitalised } from "../format";
import { EXERCISE_FIELD, MAIN_FIELDS, RARE_FIELDS } from "./chain-fields";
import { ColumnRoles } from "./column-roles";
import { CARRY_FIELDS, DELTA_FIELDS, mayHoldVols } from "./vol-fields";

function mainFields(
  { valuationDate, spot, quoteDates, underlyings, roots }: Recognition,
  options: TypedOptions,
  areVols: boolean,
): OptionField[] {
  const origin = (key: string, found: Sourced | undefined): string | undefined =>
    found && !options[key] ? `From ${found.source.replace(/^row \d+/, "$& of the chain")}` : undefined;
  const found: Record<string, Partial<OptionField> | undefined> = {
    valuationDate: valuationDate && {
      fallback: spellDate(valuationDate.value),
      hint: origin("valuationDate", valuationDate),
    },
    spot: spot ? { fallback: String(spot.value), hint: origin("spot", spot) } : areVols ? { fallback: "" } : undefined,
  };
  const listed: Record<string, readonly string[] | undefined> = {
    quoteDate: quoteDates.map(spellDate),
    underlying: underlyings,
    root: roots,
  };
  return MAIN_FIELDS.flatMap((field): OptionField[] => {
    const values = listed[field.key];
    if (!values) return [{ ...field, ...found[field.key] }];
    return values.length > 1 ? [{ ...field, choices: values.map((value) => [value, value]) }] : [];
  });
}

/** What was made of the cells, with a way to correct each part of it. */
export function RecognitionView({
  recognition,
  market,
  ...optionProps
}: OptionProps & { readonly recognition: Recognition; readonly market: OptionChain | undefined }): ReactElement {
  const { inWords, isMarked } = useForm();
  const assumed = optionProps.options.exercise ? undefined : market;
  const exercise = { ...EXERCISE_FIELD, ...(assumed && { fallback: `Auto: ${capitalised(assumed.exercise)}` }) };
  const ofVols = [...CARRY_FIELDS, ...(recognition.isByDelta ? DELTA_FIELDS : [exercise])];
  return (
    <>
      <OptionFields
        fields={[
          ...mainFields(recognition, optionProps.options, mayHoldVols(recognition)),
          ...(mayHoldVols(recognition) ? ofVols : [exercise]),
        ]}
        {...optionProps}
      />
      {assumed && recognition.values !== "vol" && <Hint>{inWords(assumed.exerciseReason)}</Hint>}
      {recognition.notes.length > 0 && <Hint>{recognition.notes.map(inWords).join(" ")}</Hint>}
      <Disclosure
        title="More corrections"
        startsOpen={RARE_FIELDS.some(({ key }) => optionProps.options[key] || isMarked(key))}
      >
        <OptionFields fields={RARE_FIELDS} {...optionProps} />
      </Disclosure>
      {recognition.columns.length > 0 && (
        <Section title="Columns">
          <ColumnRoles columns={recognition.columns} {...optionProps} />
        </Section>
      )}
    </>
  );
}
