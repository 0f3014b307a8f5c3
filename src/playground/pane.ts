// The pane's entry point in the playground, where it is a frame beside the spreadsheet.
import { mountPane } from "../taskpane/mount";
import { univerWorkbook } from "./workbook/univer-workbook";

// Made in this frame, since the pane would not recognise the error classes of another.
mountPane(document.getElementById("pane")!, univerWorkbook(window.parent.playground), undefined, "Price");
