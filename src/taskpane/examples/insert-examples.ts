import type { Progress } from "../../engine/services/steps";
import type { Running } from "../../worker/running";
import { cancellable } from "../jobs/cancellable";
import type { NewSheet, Workbook } from "../workbook";
import { calibrationSheet } from "./calibration-sheet";
import { chainSheet, pricesSheet } from "./data-sheets";
import { fittingSheet } from "./fitting-sheet";
import { hedgingSheet } from "./hedging-sheet";
import { pricingSheet } from "./pricing-sheet";

const SHEET_COUNT = 6;

/** Adds the example sheets, shows the first, and gives the names they got. Cancelling keeps those already added. */
export function insertExamples(
  { workbook }: { readonly workbook: Workbook },
  onProgress?: (progress: Progress) => void,
): Running<string[]> {
  return cancellable(async ({ stopIfCancelled }) => {
    const names: string[] = [];

    async function add(sheet: NewSheet): Promise<string> {
      onProgress?.({ fraction: names.length / SHEET_COUNT, label: `Writing ${sheet.name}` });
      // Lets the page draw, and hear Cancel.
      await new Promise((resolve) => setTimeout(resolve));
      stopIfCancelled();
      names.push(await workbook.addSheet(sheet));
      return names[names.length - 1];
    }

    const first = await add(pricingSheet("VG(sigma=0.12, nu=0.2, theta=-0.14)", 0.5));
    await add(fittingSheet(await add(pricesSheet())));
    const chain = await add(chainSheet());
    await add(calibrationSheet(chain));
    await add(hedgingSheet(chain));
    await workbook.showSheet(first);
    return names;
  });
}
