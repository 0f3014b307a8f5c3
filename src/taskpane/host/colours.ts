import type { Look } from "../workbook";

/** Inputs are blue on pale yellow, as is usual in financial models. */
export const COLOURS: Readonly<Record<Look, { readonly text: string; readonly fill?: string }>> = {
  input: { text: "#0000FF", fill: "#FFF2CC" },
  warning: { text: "#C00000" },
  note: { text: "#666666" },
};
