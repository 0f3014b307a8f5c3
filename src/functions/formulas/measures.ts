import { formatModel, readMeasure, riskNeutral } from "../../engine/services/models";
import { broadcast } from "../broadcast";
import { asNumber, optional, required } from "../input";
import { modelInput, numberInput } from "../shared-inputs";

/**
 * Turns a real-world model into a risk-neutral one, as model text.
 * @customfunction RISKNEUTRAL
 * @param model Model text with its real-world drift, such as "VG(sigma=0.12, nu=0.2, theta=-0.14, mu=0.08)", or the result of FIT.
 * @param measure "esscher" or "entropy" (minimal entropy) for a Lévy model, or "mean" (mean-correcting) for any model.
 * @param rate Continuously compounded interest rate, as a decimal: 0.05 for 5%.
 * @param [dividend] Continuously compounded dividend yield, as a decimal. 0 if left out.
 */
export function riskNeutralModel(
  model: unknown[][],
  measure: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  return broadcast(
    [
      modelInput(model),
      required("measure", measure, (cell) => readMeasure(String(cell))),
      numberInput("rate", rate),
      optional("dividend", dividend, asNumber, 0),
    ],
    (model, measure, rate, dividend) => formatModel(riskNeutral(model, measure, rate, dividend)),
  );
}
