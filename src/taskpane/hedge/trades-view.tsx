import type { ReactElement } from "react";
import type { ProposedHedge } from "../../engine/services/books";
import { type Column, DataTable } from "../components/data-table";
import { Hint } from "../components/text";
import { counted, plain } from "../format";
import { money } from "../market/figures";
import { spellExpiry, spellStrike } from "../price/leg-text";
import { amount } from "./amount";
import { costOf } from "./cost";

/** The trades, and what they cost at the quotes. */
export function TradesView({ hedge }: { readonly hedge: ProposedHedge }): ReactElement {
  const { trades, lotSize } = hedge;
  if (trades.length === 0) return <Hint>No trade is large enough to matter{lotSize ? ", or to make a lot" : ""}.</Hint>;
  const { prices, premium, spread, unlisted } = costOf(hedge);

  function sizeOf(index: number): string {
    const { quantity, contract } = trades[index];
    if (!lotSize) return amount(quantity);
    if (contract.kind === "forward") return `${amount(quantity)} units`;
    return `${plain(quantity / lotSize)} ${Math.abs(quantity) === lotSize ? "lot" : "lots"}`;
  }
  const columns: Column<number>[] = [
    { title: "Type", cell: (i) => `${trades[i].type} ${spellStrike(trades[i].strike)}`, isText: true },
    { title: "Expiry", cell: (i) => spellExpiry(trades[i].expiry) },
    { title: "At", cell: (i) => money(prices[i]) },
    { title: "Quantity", cell: sizeOf },
  ];
  return (
    <>
      <DataTable label="Trades" columns={columns} items={[...trades.keys()]} />
      {prices.some((price) => price !== undefined) && (
        <span>
          At the bid and ask you {premium < 0 ? "receive" : "pay"} <b>{money(Math.abs(premium))}</b>. Against the mids,
          that loses <b>{money(spread)}</b>.
        </span>
      )}
      <Hint>
        {unlisted > 0 && `No bid and ask is listed for ${counted(unlisted, "option")}, so no cost is counted there. `}
        {lotSize
          ? "The risks above are those left after rounding to lots."
          : "Quantities are in units of the underlying."}{" "}
        A negative quantity sells. Trades too small to matter are left out.
      </Hint>
    </>
  );
}
