import { grossOf, type HedgedRisk, type Risk } from "../../engine/services/books";

function grossRisk(risks: readonly Risk[]): Risk {
  const errors = risks.filter(({ kind }) => kind === "expiry").map(({ standardError }) => standardError);
  const value = grossOf(risks, "expiry");
  return { kind: "vega", name: "gross", label: "gross vega", value, standardError: Math.hypot(...errors) };
}

/** The sum of the sizes of the expiries' vegas, which shows what offsets within a bucket. */
export function grossVega(risks: readonly HedgedRisk[]): HedgedRisk {
  return { ...grossRisk(risks), after: grossRisk(risks.map(({ after }) => after)) };
}
