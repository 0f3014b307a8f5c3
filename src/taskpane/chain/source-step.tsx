import type { ReactElement } from "react";
import { counted } from "../format";
import { SourceScreen } from "../source/source-screen";
import type { ChosenSource } from "../source/use-source";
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
      invitation="Paste a chain into a sheet, just as it was downloaded, and select it or any one cell of it."
      job={job}
      summary={recognition?.contracts ? counted(recognition.contracts, "contract") : undefined}
      problem={problem}
      nextStep="filter"
      onNext={chosen.source && !problem ? onNext : undefined}
    >
      {recognition && (
        <RecognitionView recognition={recognition} market={market} options={options} onOptions={onOptions} />
      )}
    </SourceScreen>
  );
}
