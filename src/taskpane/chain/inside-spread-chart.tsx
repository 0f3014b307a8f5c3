import { type ReactElement, useMemo } from "react";
import { type Calibration, hasSpreads } from "../../engine/services/calibrations";
import { Chart } from "../components/chart";
import type { ExpiryProps } from "./expiry-picker";
import { nearestExpiry } from "./nearest-expiry";
import { drawInsideSpread } from "./plots/inside-spread";

/** Where a fit can be traded on, and a way to the smiles where it cannot. */
export function InsideSpreadChart({
  calibration: { slices },
  expiry,
  onExpiry,
}: ExpiryProps & { readonly calibration: Calibration }): ReactElement | null {
  const drawing = useMemo(() => {
    const markets = slices.map(({ market }) => market);
    const isWorthDrawing = slices.length > 1 && hasSpreads(markets);
    return isWorthDrawing && drawInsideSpread(slices, nearestExpiry(markets, expiry).expiry);
  }, [slices, expiry]);
  if (!drawing) return null;
  return (
    <Chart label="Inside the spread" drawing={drawing} hint="Click an expiry to see its quotes." onPick={onExpiry} />
  );
}
