// The pane's entry point in Excel. loader.ts runs it once Office is ready and the pane is shown.
import { mountPane } from "../mount";
import { excelWorkbook } from "./excel-workbook";
import { hasDarkTheme } from "./has-dark-theme";

mountPane(document.getElementById("pane")!, excelWorkbook, hasDarkTheme());
