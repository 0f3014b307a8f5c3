import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";

/** Colours for plots. They follow the theme without a redraw. */
export const INK = {
  market: tokens.colorNeutralForeground2,
  faint: tokens.colorNeutralStroke1,
  leftOut: tokens.colorPaletteRedForeground1,
  below: tokens.colorPaletteDarkOrangeBorderActive,
  series: [
    tokens.colorBrandForeground1,
    tokens.colorPaletteMarigoldBorderActive,
    tokens.colorPaletteGreenForeground1,
    tokens.colorPaletteBerryForeground1,
  ],
} as const;

export interface Key {
  readonly symbol: string;
  readonly color: string;
  readonly text: string;
}

const useStyles = makeStyles({
  legend: {
    ...typographyStyles.caption1,
    display: "flex",
    flexWrap: "wrap",
    columnGap: "12px",
    overflowWrap: "anywhere",
  },
});

export function Legend({ keys }: { readonly keys: readonly Key[] }): ReactElement {
  return (
    <div className={useStyles().legend}>
      {keys.map(({ symbol, color, text }) => (
        <span key={text}>
          <b aria-hidden style={{ color }}>
            {symbol}
          </b>{" "}
          {text}
        </span>
      ))}
    </div>
  );
}
