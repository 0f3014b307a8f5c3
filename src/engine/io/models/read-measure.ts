import { check } from "../../core/errors";
import type { Measure } from "../../models/measures/risk-neutral";

const MEASURES: Readonly<Record<string, Measure>> = {
  mean: "mean",
  meancorrecting: "mean",
  meancorrection: "mean",
  esscher: "esscher",
  entropy: "entropy",
  minimalentropy: "entropy",
  minimumentropy: "entropy",
  memm: "entropy",
};

export function readMeasure(text: string): Measure {
  const word = text.toLowerCase().replace(/[\s_\-–]/g, "");
  check(Object.hasOwn(MEASURES, word), "measure", text, 'must be "esscher", "entropy" or "mean"');
  return MEASURES[word];
}
