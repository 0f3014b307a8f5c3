import { tokens } from "@fluentui/react-components";
import { parsePartialModel } from "../../engine/services/models";
import { INK, type Key } from "../components/legend";

/** More lines than this hide each other. */
export const MOST_CURVES = 4;

/** A family keeps its colour in every comparison. Those that are often compared lie far apart. */
const COLOURS: Readonly<Record<string, string>> = {
  ADDITIVE: INK.series[0],
  BS: INK.series[1],
  NIG: INK.series[2],
  VG: INK.series[3],
  MERTON: tokens.colorPaletteLightTealBorderActive,
  KOU: tokens.colorPaletteBrownBorderActive,
  ATS: tokens.colorPaletteDarkOrangeBorderActive,
  ATSPOWER: tokens.colorPalettePinkBorderActive,
  ATSCLOCK: tokens.colorPaletteBrassBorderActive,
  HESTON: tokens.colorPalettePurpleBorderActive,
  BATES: tokens.colorPaletteSeafoamBorderActive,
  BNS: tokens.colorPaletteCranberryBorderActive,
  NTS: tokens.colorPaletteCornflowerBorderActive,
  CGMY: tokens.colorPaletteRedBorderActive,
  KOBOL: tokens.colorPaletteLavenderBorderActive,
  VG5: tokens.colorPaletteSteelBorderActive,
};

export interface ModelStroke {
  readonly line: { readonly stroke: string; readonly strokeWidth: number; readonly strokeDasharray?: string };
  readonly key: Key;
}

/** How to draw models that have been fitted. The first stands out, and a second of one family is dashed. */
export function modelStrokes(names: readonly string[]): ModelStroke[] {
  const families = names.map((name) => parsePartialModel(name).family.name);
  return families.map((family, rank) => {
    const stroke = COLOURS[family] ?? INK.market;
    const earlier = families.slice(0, rank).filter((other) => other === family).length;
    const strokeDasharray = earlier > 0 ? `${8 / earlier} 3` : undefined;
    return {
      line: { stroke, strokeWidth: rank === 0 ? 2 : 1, strokeDasharray },
      key: { symbol: "━╍┅┉"[earlier], color: stroke, text: names[rank] },
    };
  });
}
