// The playground's entry point: a spreadsheet that runs the built add-in, with the pane beside it.
import "@univerjs/preset-sheets-core/lib/index.css";
import { FormulaDataModel, type FWorkbook, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, IUndoRedoService, LocaleType } from "@univerjs/presets";
import type { Workbook } from "../taskpane/workbook";
import { enlargeNewSheets } from "./enlarge-new-sheets";
import { fitNumbersToColumns } from "./fit-numbers";
import { installFunctions } from "./formulas/install-functions";
import { loadAddIn } from "./formulas/load-add-in";
import { sampleSheets } from "./sample/sample-sheets";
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

async function fillWithSample(book: FWorkbook, workbook: Workbook): Promise<void> {
  const [blank] = book.getSheets();
  for (const sheet of sampleSheets()) await workbook.addSheet(sheet);
  book.deleteSheet(blank);
  book.setActiveSheet(book.getSheets()[0]);
}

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
  // Without a locale of its own, a workbook reads typed dates the Chinese way.
  const book = univer.createWorkbook({ name: "Lévy playground", locale: LocaleType.EN_US });
  const injector = core.__getInjector();
  installFunctions(univer, injector, functions);
  enlargeNewSheets(univer);
  fitNumbersToColumns();

  const clearUndo = (): void => injector.get(IUndoRedoService).clearUndoRedo(book.getId());
  const spreadsheet = { univer, formulas: injector.get(FormulaDataModel), clearUndo };
  const workbook = univerWorkbook(spreadsheet);
  await fillWithSample(book, workbook);
  clearUndo();
  showErrorMessages(spreadsheet, status);

  window.playground = { ...spreadsheet, workbook };
  document.querySelector("iframe")!.src = "playground-pane.html";
}

start().catch((error: unknown) => {
  status.className = "error";
  status.textContent = `The playground could not start. ${String(error)}`;
  throw error;
});
