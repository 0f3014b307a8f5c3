import { type ReactElement, useState } from "react";
import { BOOK_FIGURES, type ValuedBook } from "../../engine/services/book-values";
import { type Column, DataTable } from "../components/data-table";
import { Disclosure } from "../components/disclosure";
import { OptionFields, type TypedOptions } from "../components/option-fields";
import { Hint, Notice, Warnings } from "../components/text";
import { capitalised, counted, plain } from "../format";
import { money, reasonsFor, short } from "../market/figures";
import { DESK_UNITS } from "../price/greeks-view";
import { spellExpiry, spellStrike } from "../price/leg-text";

type Row = ValuedBook["rows"][number];

const [, ...GREEKS] = BOOK_FIGURES;
const MOST_ROWS = 200;
const FEW_ROWS = 6;
const GREEK_FIELD = {
  key: "greek",
  label: "Beside each value",
  fallback: "",
  choices: GREEKS.map((name) => [name, capitalised(name)] as const),
};

function positionCell({ position, value, isTouched }: Row): ReactElement {
  const terms = position && `${plain(position.quantity)} ${position.type} ${spellStrike(position.strike)}`;
  return (
    <>
      {terms ?? "Not read"}
      {position && position.years > 0 && <Hint>{spellExpiry(position.expiry)}</Hint>}
      {isTouched && <Hint>The spot has reached its barrier.</Hint>}
      {typeof value !== "number" && <Hint>{value.message}</Hint>}
    </>
  );
}

/** The book's value and Greeks, and each position as it was read. */
export function BookView({
  book,
  warnings,
}: {
  readonly book: ValuedBook;
  readonly warnings: readonly string[];
}): ReactElement {
  const { rows, total } = book;
  const [options, onOptions] = useState<TypedOptions>({});
  const greek = GREEKS.find((name) => name === options.greek) ?? GREEKS[0];
  const columns: Column<Row>[] = [
    { title: "Position", cell: positionCell, isText: true },
    { title: "Value", cell: ({ value }) => money(value) },
    { title: capitalised(greek), cell: (row) => short(row[greek]) },
  ];
  return (
    <>
      {typeof total.value === "number" ? (
        <>
          <span role="status" aria-label="Value of the book">
            Worth <b>{money(total.value)}</b>
          </span>
          <DataTable
            label="Greeks of the book"
            columns={GREEKS.map((name) => ({ title: capitalised(name), cell: () => short(total[name]) }))}
            items={[total]}
          />
          <Hint>{DESK_UNITS}</Hint>
          <Warnings warnings={[...warnings, ...reasonsFor(GREEKS.map((name) => total[name]))]} />
        </>
      ) : (
        <Notice intent="error">{total.value.message}</Notice>
      )}
      <Disclosure title={`${counted(rows.length, "position")}, as read`} startsOpen={rows.length <= FEW_ROWS}>
        <DataTable label="Positions" columns={columns} items={rows.slice(0, MOST_ROWS)} />
        {rows.length > MOST_ROWS && <Hint>These are the first {MOST_ROWS}. Write to a sheet to see them all.</Hint>}
        <OptionFields fields={[GREEK_FIELD]} options={options} onOptions={onOptions} />
      </Disclosure>
    </>
  );
}
