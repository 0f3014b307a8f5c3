// The playground's entry point: a spreadsheet that runs the built add-in, with the pane beside it.
import "@univerjs/preset-sheets-core/lib/index.css";
import { FormulaDataModel, IShortcutService, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, IUndoRedoService, LocaleType } from "@univerjs/presets";
import type { Workbook } from "../taskpane/workbook";
import { enlargeNewSheets } from "./enlarge-new-sheets";
import { fitNumbersToColumns } from "./fit-numbers";
import { installFunctions } from "./formulas/install-functions";
import { loadAddIn } from "./formulas/load-add-in";
import { fillWithSample } from "./fill-with-sample";
import { ignoreStaleSuggestions } from "./ignore-stale-suggestions";
import { openWorkbook } from "./saving/open-workbook";
import { showErrorMessages } from "./show-error-messages";
import type { Spreadsheet } from "./workbook/spreadsheet";
import { univerWorkbook } from "./workbook/univer-workbook";

declare global {
  interface Window {
    /** For the pane's frame, the tests and the browser's console. */
    playground: Spreadsheet & { readonly workbook: Workbook };
  }
}

const status = document.getElementById("status")!;

async function start(): Promise<void> {
  const functions = await loadAddIn();
  const { univer: core, univerAPI: univer } = createUniver({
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
  const { book, isRestored, startSaving } = await openWorkbook(univer);
  const injector = core.__getInjector();
  installFunctions(univer, injector, functions);
  enlargeNewSheets(univer);
  fitNumbersToColumns();
  ignoreStaleSuggestions(injector.get(IShortcutService));

  const clearUndo = (): void => injector.get(IUndoRedoService).clearUndoRedo(book.getId());
  const spreadsheet = { univer, formulas: injector.get(FormulaDataModel), clearUndo };
  const workbook = univerWorkbook(spreadsheet);
  // A snapshot does not hold spilled cells.
  if (isRestored) univer.getFormula().executeCalculation();
  else await fillWithSample(book, workbook);
  clearUndo();
  startSaving();
  showErrorMessages(spreadsheet, status);

  window.playground = { ...spreadsheet, workbook };
  document.querySelector("iframe")!.src = "playground-pane.html";
}

start().catch((error: unknown) => {
  status.className = "error";
  status.textContent = `The playground could not start. ${String(error)}`;
  throw error;
});
