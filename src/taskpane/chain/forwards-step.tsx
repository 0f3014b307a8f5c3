import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { requireForwards } from "../../engine/services/chains";
import { Fading, Screen } from "../components/layout";
import { type OptionField, OptionFields } from "../components/option-fields";
import type { ExpiryProps } from "./expiry-picker";
import { ForwardsView } from "./forwards-view";
import { LeftOutList } from "./left-out-list";
import { MarketStatus } from "./market-status";
import type { Chain } from "./use-chain";

const FIELDS: readonly OptionField[] = [
  {
    key: "regression",
    label: "Regression",
    choices: [
      ["robust", "Robust"],
      ["ols", "Least squares"],
    ],
  },
  {
    key: "forward",
    label: "Forward from",
    choices: [
      ["parity", "Parity"],
      ["smile", "Smile continuity"],
    ],
  },
  { key: "rate", label: "Rate", fallback: "From parity" },
  { key: "dividend", label: "Dividend yield", fallback: "From parity" },
];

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
      <OptionFields fields={FIELDS} {...chain} />
      {marketToShow && marketToShow.forwards.length > 0 && (
        <Fading isStale={!market}>
          <ForwardsView forwards={marketToShow.forwards} {...expiryProps} />
        </Fading>
      )}
    </Screen>
  );
}
