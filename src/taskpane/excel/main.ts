// The pane's entry point in Excel.
import { mountPane } from "../mount";
import { excelWorkbook } from "./excel-workbook";
import { hasDarkTheme } from "./has-dark-theme";

const element = document.getElementById("pane")!;

if (typeof Office === "undefined") {
  element.textContent = "Microsoft's office.js could not be loaded. Check the network connection, then reopen Excel.";
} else {
  void Office.onReady(({ host }) => {
    if (host === Office.HostType.Excel) mountPane(element, excelWorkbook, hasDarkTheme());
    else
      element.textContent =
        "This page is an add-in's task pane. Open it in Excel, with the Lévy button on the Home tab.";
  });
}
