import { createContext, type ReactElement, type ReactNode, useContext, useState } from "react";
import { type CalibrationState, useCalibration } from "./chain/use-calibration";
import { type Chain, useChain } from "./chain/use-chain";
import { type Markets, useMarkets } from "./market/use-markets";
import { type ChosenSource, useSource } from "./source/use-source";
import type { Workbook } from "./workbook";

/** A model of how the spot really moves. */
export interface ReturnsModel {
  readonly name: string;
  readonly model: string;
  readonly periodsPerYear: number;
}

/** What one page loads or finds, and others use. */
export interface SharedWork {
  readonly quotes: ChosenSource;
  readonly chain: Chain;
  readonly calibration: CalibrationState;
  readonly markets: Markets;
  readonly book: ChosenSource;
  readonly returnsModel: ReturnsModel | undefined;
  readonly onReturnsModel: (model: ReturnsModel | undefined) => void;
}

const Context = createContext<SharedWork | undefined>(undefined);

interface Props {
  readonly workbook: Workbook;
  /** The name of the page in view. */
  readonly page: string;
  readonly children: ReactNode;
}

export function SharedWorkProvider({ workbook, page, children }: Props): ReactElement {
  const [quotes, book] = [useSource(workbook), useSource(workbook)];
  const chain = useChain(quotes.source);
  const calibration = useCalibration(workbook, chain);
  const markets = useMarkets({ workbook, page, quotes, chain, calibration });
  const [returnsModel, onReturnsModel] = useState<ReturnsModel>();
  const work = { quotes, chain, calibration, markets, book, returnsModel, onReturnsModel };
  return <Context.Provider value={work}>{children}</Context.Provider>;
}

export const useSharedWork = (): SharedWork => useContext(Context)!;
