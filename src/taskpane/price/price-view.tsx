import { makeStyles, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Figure, type Leg, totalOf } from "../../engine/services/trades";
import { type Column, DataTable } from "../components/data-table";
import { Hint, Warnings } from "../components/text";
import { day, percent } from "../format";
import { money, numberOf, reasonsFor } from "../market/figures";
import type { PaneMarket } from "../market/pane-market";
import { expiryOf, legName, spellExpiry } from "./leg-text";

interface Props {
  readonly market: PaneMarket;
  readonly legs: readonly Leg[];
  /** Prices, then volatilities. */
  readonly figures: readonly (readonly Figure[])[];
}

const useStyles = makeStyles({
  total: { margin: 0, fontVariantNumeric: "tabular-nums", "& b": typographyStyles.subtitle1 },
});

/** What selling and buying the whole trade would come to, leg by leg at the quotes. */
function bidAndAsk(legs: readonly Leg[]): [bid: number, ask: number] | undefined {
  let [bid, ask] = [0, 0];
  for (const { quantity, listed } of legs) {
    if (!listed) return undefined;
    bid += Math.min(quantity * listed.bid, quantity * listed.ask);
    ask += Math.max(quantity * listed.bid, quantity * listed.ask);
  }
  return [bid, ask];
}

function beyondQuotes({ source: { listed = [] }, parsed: { date } }: PaneMarket, legs: readonly Leg[]): string[] {
  const last = listed.reduce((latest, { expiry }) => Math.max(latest, expiry), 0);
  const isBeyond = last > 0 && legs.some(({ years }) => 365 * years > 1.25 * (last - date));
  return isBeyond ? [`The quotes end on ${day(last)}, so a later expiry's price rests on the model alone.`] : [];
}

/** The trade's price, and each leg's beside its quote. */
export function PriceView({ market, legs, figures: [prices, vols] }: Props): ReactElement {
  const styles = useStyles();
  const total = numberOf(totalOf(legs, prices));
  // The quotes were made at the market's own spot.
  const showsQuotes = market.spot === undefined && legs.some(({ listed }) => listed);
  const quoted = showsQuotes ? bidAndAsk(legs) : undefined;
  const quoteOf = (i: number): string => {
    const { listed } = legs[i];
    return listed ? [listed.bid, listed.ask].map(money).join(" / ") : "–";
  };
  const columns: Column<number>[] = [
    {
      title: "Leg",
      isText: true,
      cell: (i) => (
        <>
          {legName(legs[i])}
          <Hint>{spellExpiry(expiryOf(legs[i]))}</Hint>
        </>
      ),
    },
    { title: "Vol", cell: (i) => percent(numberOf(vols[i])) },
    {
      title: showsQuotes ? "Price, bid / ask" : "Price",
      cell: (i) => (
        <>
          {money(prices[i])}
          {showsQuotes && <Hint>{quoteOf(i)}</Hint>}
        </>
      ),
    },
  ];
  return (
    <>
      <div role="status" aria-label="Price of the trade">
        {total !== undefined && (
          <p className={styles.total}>
            <b>{money(total)}</b> {Math.abs(total) < 5e-7 ? "" : total > 0 ? "debit" : "credit"}
          </p>
        )}
        {total !== undefined && quoted && (
          <Hint>
            {total < quoted[0] ? "Below" : total > quoted[1] ? "Above" : "Inside"} the listed spread, {money(quoted[0])}{" "}
            / {money(quoted[1])}.
          </Hint>
        )}
      </div>
      <Warnings warnings={[...reasonsFor(prices), ...beyondQuotes(market, legs)]} />
      <DataTable label="Legs" columns={columns} items={[...legs.keys()]} />
    </>
  );
}
