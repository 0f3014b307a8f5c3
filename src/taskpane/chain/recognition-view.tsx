import type { ReactElement } from "react";
import type { Recognition, Sourced } from "../../engine/services/chains";
import { DATE_ORDERS, spellDate } from "../../engine/services/dates";
import { Disclosure } from "../components/disclosure";
import { Section } from "../components/layout";
import { type OptionField, OptionFields, type OptionProps, type TypedOptions } from "../components/option-fields";
import { Hint } from "../components/text";
import { ColumnRoles } from "./column-roles";

const AUTOMATIC = "Automatic";

const RARE_FIELDS: readonly OptionField[] = [
  { key: "expiry", label: "Expiry of every row", fallback: "From the chain" },
  {
    key: "type",
    label: "Type of every row",
    fallback: "From the chain",
    choices: [
      ["call", "Call"],
      ["put", "Put"],
    ],
  },
  {
    key: "dateOrder",
    label: "Order in dates",
    fallback: AUTOMATIC,
    choices: DATE_ORDERS.map((order) => [order, [...order].join("-").toUpperCase()]),
  },
  {
    key: "decimal",
    label: "Decimal mark",
    fallback: AUTOMATIC,
    choices: [
      ["point", "Point"],
      ["comma", "Comma"],
    ],
  },
  { key: "strikeDivisor", label: "Divide strikes by", fallback: AUTOMATIC },
  {
    key: "priceUnit",
    label: "Prices are in",
    fallback: AUTOMATIC,
    choices: [
      ["cash", "Cash"],
      ["coin", "Coin"],
    ],
  },
  { key: "headerRow", label: "Header row, 0 for none", fallback: AUTOMATIC },
];

function mainFields(
  { valuationDate, spot, quoteDates, underlyings, roots }: Recognition,
  options: TypedOptions,
): OptionField[] {
  const origin = (key: string, found: Sourced | undefined): string | undefined =>
    found && !options[key] ? `From ${found.source.replace(/^row \d+/, "$& of the chain")}` : undefined;
  const choice = (key: string, label: string, fallback: string, values: readonly string[]): OptionField[] =>
    values.length > 1 ? [{ key, label, fallback, choices: values.map((value) => [value, value]) }] : [];
  return [
    {
      key: "valuationDate",
      label: "Valuation date",
      fallback: valuationDate ? spellDate(valuationDate.value) : "yyyy-mm-dd",
      hint: origin("valuationDate", valuationDate),
    },
    { key: "spot", label: "Spot", fallback: spot ? String(spot.value) : "Optional", hint: origin("spot", spot) },
    ...choice("quoteDate", "Quote date", "Choose one", quoteDates.map(spellDate)),
    ...choice("underlying", "Underlying", "Choose one", underlyings),
    ...choice("root", "Root", "Best per expiry", roots),
  ];
}

/** What was made of the cells, with a way to correct each part of it. */
export function RecognitionView({
  recognition,
  ...optionProps
}: OptionProps & { readonly recognition: Recognition }): ReactElement {
  return (
    <>
      <OptionFields fields={mainFields(recognition, optionProps.options)} {...optionProps} />
      {recognition.notes.length > 0 && <Hint>{recognition.notes.join(" ")}</Hint>}
      <Disclosure title="More corrections" startsOpen={RARE_FIELDS.some(({ key }) => optionProps.options[key])}>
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
