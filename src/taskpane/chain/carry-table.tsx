import type { ReactElement } from "react";
import type { Exercise, ExpiryCarry } from "../../engine/services/chains";
import { type Column, DataTable } from "../components/data-table";
import { Section } from "../components/layout";
import { Hint } from "../components/text";
import { day, decimals, percent } from "../format";

interface Props {
  readonly carries: readonly ExpiryCarry[];
  readonly exercise: Exercise;
  /** Without one, a dividend is only what is left by a guess at it. */
  readonly hasSpot: boolean;
}

/** Two places for a share worth a hundred, and more for less. */
const money = (amount: number, { forward }: ExpiryCarry): string =>
  decimals(amount, Math.min(8, Math.max(2, 5 - Math.ceil(Math.log10(forward)))));

/** What the quotes imply of dividends, and what was taken out of them for early exercise. */
export function CarryTable({ carries, exercise, hasSpot }: Props): ReactElement {
  const isAmerican = exercise === "american";
  const hasCash = carries.some(({ cashDividends }) => cashDividends > 0);
  if (!hasSpot && !isAmerican)
    return (
      <Hint>The quotes are read as European. To see the dividends that they imply, give the spot under Chain.</Hint>
    );
  const columns: (Column<ExpiryCarry> | false)[] = [
    {
      title: "Expiry",
      isText: true,
      cell: ({ expiry }) => <span style={{ whiteSpace: "nowrap" }}>{day(expiry)}</span>,
    },
    hasCash && { title: "Cash dividends", cell: (carry) => money(carry.cashDividends, carry) },
    hasSpot && { title: "Dividend or borrow", cell: ({ dividend }) => percent(dividend) },
    isAmerican && { title: "Premium removed", cell: (carry) => money(carry.largestPremium, carry) },
  ];
  const title = isAmerican ? "Dividends and early exercise" : "Dividends";
  return (
    <Section title={title}>
      <Hint>
        {hasCash && "Cash dividends are at their present value. "}
        {hasSpot &&
          `Dividend or borrow is the yearly yield that the forward implies${hasCash ? " beyond them" : ""}; over a few days it shows little but a stale spot. `}
        {isAmerican && "The premium is the most that was taken out of a fitted quote for early exercise."}
      </Hint>
      <DataTable label={title} columns={columns.filter((column) => column !== false)} items={carries} />
    </Section>
  );
}
