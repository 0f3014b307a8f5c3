// The playground's entry point: a spreadsheet that runs the built add-in, with the pane beside it.
import "@univerjs/preset-sheets-core/lib/index.css";
import { IFunctionService, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, type FUniver, LocaleType } from "@univerjs/presets";
import type { Workbook } from "../taskpane/workbook";
import { AddInFunction } from "./formulas/add-in-function";
import { describeFunction } from "./formulas/describe-function";
import { supportFunctionsInLambdas } from "./formulas/immediate-lambdas";
import { loadAddIn } from "./formulas/load-add-in";
import { supportSpillReferences } from "./formulas/spill-references";
import { showErrorMessages } from "./show-error-messages";
import { univerWorkbook } from "./workbook/univer-workbook";

declare global {
  interface Window {
    /** For the pane's frame, the tests and the browser's console. */
    playground: { readonly univer: FUniver; readonly workbook: Workbook };
  }
}

const status = document.getElementById("status")!;

async function start(): Promise<void> {
  const functions = await loadAddIn();
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    presets: [
      UniverSheetsCorePreset({
        container: "sheet",
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
    ],
  });
  // Without a locale of its own, a workbook reads typed dates the Chinese way.
  univerAPI.createWorkbook({ name: "Lévy playground", locale: LocaleType.EN_US });
  const injector = univer.__getInjector();
  for (const entry of functions) {
    // This registers the help text. Its way of calculating turns blanks into 0 and text into numbers, so that is replaced.
    univerAPI.getFormula().registerFunction(entry.name, () => "", { description: describeFunction(entry) });
    injector.get(IFunctionService).registerExecutors(new AddInFunction(entry));
  }
  supportSpillReferences(injector);
  supportFunctionsInLambdas(injector);
  showErrorMessages(univerAPI, status);

  const workbook = univerWorkbook(univerAPI);
  window.playground = { univer: univerAPI, workbook };
  document.querySelector("iframe")!.src = "playground-pane.html";
}

start().catch((error: unknown) => {
  status.className = "error";
  status.textContent = `The playground could not start. ${String(error)}`;
  throw error;
});
