import type { ReactElement } from "react";
import { counted } from "../format";
import { SourceScreen } from "../source/source-screen";
import type { ChosenSource } from "../source/use-source";
import { NameDates } from "./name-dates";
import { RecognitionView } from "./recognition-view";
import type { Chain } from "./use-chain";

interface Props {
  readonly chosen: ChosenSource;
  readonly chain: Chain;
  readonly onNext: () => void;
}

export function SourceStep({ chosen, chain, onNext }: Props): ReactElement {
  const { recognition, problem, market, job, options, onOptions } = chain;
  return (
    <SourceScreen
      chosen={chosen}
      title="Calibrate to an option chain"
      invitation="Paste a chain or a table of implied volatilities into a sheet, just as it was downloaded, and select it or any one cell of it."
      job={job}
      summary={
        recognition?.contracts
          ? counted(recognition.contracts, recognition.values === "vol" ? "volatility quote" : "contract")
          : undefined
      }
      problem={problem}
      nextStep="filter"
      onNext={chosen.source && !problem ? onNext : undefined}
    >
      {chosen.source && <NameDates source={chosen.source} options={options} onOptions={onOptions} />}
      {recognition && (
        <RecognitionView recognition={recognition} market={market} options={options} onOptions={onOptions} />
      )}
    </SourceScreen>
  );
}
