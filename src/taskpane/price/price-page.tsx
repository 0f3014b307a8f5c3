import { Button, Checkbox, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { attempt } from "../../engine/services/trades";
import { DataTable } from "../components/data-table";
import { Disclosure } from "../components/disclosure";
import { Screen, Section } from "../components/layout";
import { Hint, Warnings } from "../components/text";
import { useWhileShown } from "../components/use-steady";
import { Latest } from "../jobs/latest";
import { useWriting } from "../jobs/use-writing";
import { money, reasonsFor } from "../market/figures";
import { MarketPicker } from "../market/market-picker";
import type { PaneMarket } from "../market/pane-market";
import { WriteFooter } from "../market/write-footer";
import type { PageProps } from "../page-props";
import { useSharedWork } from "../shared-work";
import { GreeksView } from "./greeks-view";
import { LegFields } from "./leg-fields";
import { bookOf } from "./leg-text";
import { PriceView } from "./price-view";
import { ProfitChart } from "./profit-chart";
import { SolveForm } from "./solve-form";
import { STRATEGIES } from "./strategies";
import { tradeSheet } from "./trade-sheet";
import { type TradeState, useTrade } from "./use-trade";

function Results({ market, state }: { readonly market: PaneMarket; readonly state: TradeState }): ReactElement {
  const { prices, greeks, profit, comparison } = state;
  const { compared = [] } = market.source;
  return (
    <>
      <Latest job={prices} label="Pricing">
        {(figures, { legs }) => <PriceView market={market} legs={legs} figures={figures} />}
      </Latest>
      <Disclosure title="Solve for a strike" startsOpen={false}>
        <SolveForm state={state} />
      </Disclosure>
      <Section title="Greeks">
        <Latest job={greeks} label="Finding the Greeks">
          {(figures, { legs }) => <GreeksView legs={legs} greeks={figures} />}
        </Latest>
      </Section>
      <Section title="Profit">
        <Latest job={profit} label="Revaluing">
          {(curve) => <ProfitChart curve={curve} />}
        </Latest>
      </Section>
      {compared.length > 1 && (
        <Section title="Under each model">
          <Latest job={comparison} label="Pricing">
            {(totals) => (
              <>
                <DataTable
                  label="Price under each model"
                  items={[...compared.keys()]}
                  columns={[
                    { title: "Model", cell: (i) => compared[i].name, isText: true },
                    { title: "Price", cell: (i) => money(comparison.result?.[i]) },
                  ]}
                />
                <Warnings warnings={reasonsFor(totals)} />
              </>
            )}
          </Latest>
        </Section>
      )}
    </>
  );
}

/** An option or a strategy, priced on the chosen market as it is typed. */
export function PricePage({ workbook, isShown, onOpen }: PageProps): ReactElement | null {
  const { markets, book } = useSharedWork();
  const market = useWhileShown(markets.market, isShown);
  const state = useTrade(market);
  const { strategy, onStrategy, prefersListed, onPrefersListed, trade } = state;
  const writing = useWriting(trade);
  if (!isShown) return null;

  const asBook = trade && attempt(() => bookOf(trade.legs));
  function seeRisk(): void {
    if (asBook && "grid" in asBook) book.onUse(asBook);
    onOpen("Scenarios");
  }

  const footer = (
    <WriteFooter
      workbook={workbook}
      writing={writing}
      sheet={market && trade && (() => tradeSheet(market, trade.legs))}
    >
      <Button disabledFocusable={!asBook || "message" in asBook} onClick={seeRisk}>
        See its risk
      </Button>
    </WriteFooter>
  );
  return (
    <Screen footer={footer}>
      <MarketPicker onOpen={onOpen} offersChain />
      <Section title="Trade">
        <Select size="small" aria-label="Strategy" value={strategy} onChange={(_, { value }) => onStrategy(value)}>
          {strategy === "" && <option value="">Your own legs</option>}
          {STRATEGIES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
        <LegFields state={state}>
          {market?.source.listed?.[0] && (
            <Checkbox
              label={{ children: "Nearest listed options", style: { fontSize: 12 } }}
              style={{ marginBlock: -4 }}
              checked={prefersListed}
              onChange={(_, { checked }) => onPrefersListed(checked === true)}
            />
          )}
        </LegFields>
        <Hint>Strike: a price, 95%, ATM or 25d. Expiry: a date or 3m.</Hint>
      </Section>
      {market && trade && <Results market={market} state={state} />}
    </Screen>
  );
}
