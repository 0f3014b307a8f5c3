import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { countStatuses, type OptionChain, requireQuotes, type Status, STATUSES } from "../../engine/services/chains";
import { type Column, DataTable } from "../components/data-table";
import { Reworded } from "../components/form";
import { Fading, Screen, Section } from "../components/layout";
import { OptionFields } from "../components/option-fields";
import { Hint, Warnings } from "../components/text";
import { capitalised, counted, plain } from "../format";
import { thresholdFields } from "./chain-fields";
import { LeftOutList } from "./left-out-list";
import { MarketStatus } from "./market-status";
import type { Chain } from "./use-chain";

const DROPPED: readonly Column<[Status, number]>[] = [
  {
    title: "Dropped",
    isText: true,
    cell: ([status]) => (
      <>
        {capitalised(status)}
        <Hint>
          <Reworded>{STATUSES[status]}</Reworded>
        </Hint>
      </>
    ),
  },
  { title: "Quotes", cell: ([, count]) => plain(count) },
];

function Counts({ market: { contracts, slices, warnings } }: { readonly market: OptionChain }): ReactElement {
  const counts = useMemo(() => countStatuses(contracts), [contracts]);
  const kept = counts.find(([status]) => status === "used")?.[1] ?? 0;
  const dropped = counts.filter(([status]) => status !== "used").sort(([, a], [, b]) => b - a);
  return (
    <Section
      title={`${plain(kept)} of ${counted(contracts.length, "quote")} kept, in ${counted(slices.length, "expiry", "expiries")}`}
    >
      <Warnings warnings={warnings} />
      {dropped.length > 0 && <DataTable label="Quotes dropped" columns={DROPPED} items={dropped} />}
    </Section>
  );
}

export function FilterStep({ chain, onNext }: { readonly chain: Chain; readonly onNext: () => void }): ReactElement {
  const { market, marketToShow } = chain;
  const footer = (
    <>
      <LeftOutList {...chain} />
      <MarketStatus chain={chain} require={requireQuotes} />
      <Button appearance="primary" onClick={onNext}>
        Next: forwards
      </Button>
    </>
  );
  return (
    <Screen footer={footer}>
      <OptionFields fields={thresholdFields(marketToShow?.settings)} {...chain} />
      {marketToShow && (
        <Fading isStale={!market}>
          <Counts market={marketToShow} />
        </Fading>
      )}
    </Screen>
  );
}
