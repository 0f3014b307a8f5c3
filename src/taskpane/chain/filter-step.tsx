import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import {
  countStatuses,
  DEFAULT_SETTINGS,
  type OptionChain,
  requireQuotes,
  type Status,
  STATUSES,
} from "../../engine/services/chains";
import { type Column, DataTable } from "../components/data-table";
import { Fading, Screen, Section } from "../components/layout";
import { type OptionField, OptionFields } from "../components/option-fields";
import { Hint, Warnings } from "../components/text";
import { capitalised, counted, plain } from "../format";
import { LeftOutList } from "./left-out-list";
import { MarketStatus } from "./market-status";
import type { Chain } from "./use-chain";

const LABELS = {
  minPrice: "Min price",
  maxSpread: "Max spread ÷ ask",
  minDelta: "Min delta",
  maxDelta: "Max delta",
  minDays: "Min days",
  maxDays: "Max days",
  minStrikes: "Min strikes per expiry",
} as const;

const THRESHOLDS: readonly OptionField[] = Object.entries(LABELS).map(([key, label]) => {
  const value = DEFAULT_SETTINGS[key as keyof typeof LABELS];
  return { key, label, fallback: value === Infinity ? "No limit" : String(value) };
});

const DROPPED: readonly Column<[Status, number]>[] = [
  {
    title: "Dropped",
    isText: true,
    cell: ([status]) => (
      <>
        {capitalised(status)}
        <Hint>{STATUSES[status]}</Hint>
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
      <OptionFields fields={THRESHOLDS} {...chain} />
      {marketToShow && (
        <Fading isStale={!market}>
          <Counts market={marketToShow} />
        </Fading>
      )}
    </Screen>
  );
}
