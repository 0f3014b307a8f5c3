import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { requireForwards } from "../../engine/services/chains";
import { Fading, Screen } from "../components/layout";
import { OptionFields } from "../components/option-fields";
import { FORWARD_FIELDS } from "./chain-fields";
import type { ExpiryProps } from "./expiry-picker";
import { ForwardsView } from "./forwards-view";
import { LeftOutList } from "./left-out-list";
import { MarketStatus } from "./market-status";
import type { Chain } from "./use-chain";

interface Props extends ExpiryProps {
  readonly chain: Chain;
  readonly onNext: () => void;
}

export function ForwardsStep({ chain, onNext, ...expiryProps }: Props): ReactElement {
  const { market, marketToShow } = chain;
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
          <ForwardsView forwards={marketToShow.forwards} {...expiryProps} />
        </Fading>
      )}
    </Screen>
  );
}
