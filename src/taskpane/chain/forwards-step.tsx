import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { expiryCarries, requireForwards } from "../../engine/services/chains";
import { ViewTabs } from "../comparison/view-tabs";
import { Fading, Screen } from "../components/layout";
import { OptionFields } from "../components/option-fields";
import { CarryTable } from "./carry-table";
import { FORWARD_FIELDS } from "./chain-fields";
import type { ExpiryProps } from "./expiry-picker";
import { ForwardsView } from "./forwards-view";
import { LeftOutList } from "./left-out-list";
import { MarketStatus } from "./market-status";
import type { Chain } from "./use-chain";

const VIEWS = ["Parity", "Dividends and exercise"] as const;

interface Props extends ExpiryProps {
  readonly chain: Chain;
  readonly onNext: () => void;
}

export function ForwardsStep({ chain, onNext, ...expiryProps }: Props): ReactElement {
  const { market, marketToShow } = chain;
  const [view, setView] = useState<(typeof VIEWS)[number]>("Parity");
  const footer = (
    <>
      <LeftOutList {...chain} />
      <MarketStatus chain={chain} require={requireForwards} />
      <Button appearance="primary" onClick={onNext}>
        Next: calibrate
      </Button>
    </>
  );
  return (
    <Screen footer={footer}>
      <OptionFields fields={FORWARD_FIELDS} {...chain} />
      {marketToShow && marketToShow.forwards.length > 0 && (
        <Fading isStale={!market}>
          <ViewTabs label="Views of the forwards" views={VIEWS} view={view} onView={setView} />
          {view === "Parity" ? (
            <ForwardsView forwards={marketToShow.forwards} {...expiryProps} />
          ) : (
            <CarryTable
              carries={expiryCarries(marketToShow)}
              exercise={marketToShow.exercise}
              hasSpot={marketToShow.spot !== undefined}
            />
          )}
        </Fading>
      )}
    </Screen>
  );
}
