import { type ReactElement, useMemo, useState } from "react";
import type { Slice } from "../../engine/services/chains";
import { MOST_CURVES } from "../comparison/model-strokes";
import { Chart } from "../components/chart";
import { ViewSwitch } from "../components/view-switch";
import type { Fit } from "./compare-models";
import { ExpiryPicker, type ExpiryProps } from "./expiry-picker";
import { nearestExpiry } from "./nearest-expiry";
import { drawSmile } from "./plots/smile";

interface Props extends ExpiryProps {
  readonly slices: readonly Slice[];
  /** Fitted to those slices, with the one to stand out first. */
  readonly fits: readonly Fit[];
}

export function SmileView({ slices, fits, ...expiryProps }: Props): ReactElement {
  const { expiry, leftOut, onToggle } = expiryProps;
  const [isRelative, setIsRelative] = useState(false);
  const slice = nearestExpiry(slices, expiry);
  const drawing = useMemo(() => {
    const curves = fits
      .slice(0, isRelative ? 1 : MOST_CURVES)
      .flatMap(({ name, calibration }) =>
        calibration.slices
          .filter(({ market }) => market.expiry === slice.expiry)
          .map((fitted) => ({ name, ...fitted })),
      );
    return drawSmile(slice, curves, leftOut, isRelative);
  }, [slice, fits, leftOut, isRelative]);
  return (
    <>
      <ExpiryPicker items={slices} {...expiryProps} />
      <Chart
        label="Smile"
        drawing={drawing}
        hint="Point at a quote to read it. Click it to leave it out."
        onPick={onToggle}
      />
      {fits.length > 0 && (
        <ViewSwitch label="Show distance from the model" isOn={isRelative} onChange={setIsRelative} />
      )}
    </>
  );
}
