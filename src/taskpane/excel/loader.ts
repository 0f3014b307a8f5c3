// Excel loads this page out of sight whenever a formula needs it, so the pane's code waits until the pane is shown.
import { runScript } from "../host/run-script";

const PANE_SCRIPTS = ["pane-libraries.js", "taskpane.js"];
/** Only a page on screen gets these. They make up for a change of visibility that Excel did not report. */
const SIGNS_OF_USE = ["pointerover", "pointerdown", "keydown", "focus", "resize"];

/** office.js gives `addin` in a shared runtime, though its type declarations do not say so. */
interface Start {
  readonly host: Office.HostType;
  readonly addin?: { readonly visibilityMode?: string } | null;
}

const element = document.getElementById("pane")!;
const say = (message: string): void => void (element.textContent = message);
const loaded = new Set<string>();
let isLoading = false;

async function loadPane(): Promise<void> {
  if (isLoading) return;
  isLoading = true;
  try {
    for (const script of PANE_SCRIPTS.filter((name) => !loaded.has(name))) {
      // Not import(): the pane finds its Worker through document.currentScript, which a module loaded that way lacks.
      await runScript(script);
      loaded.add(script);
    }
  } catch {
    // Reloading the page would stop the workbook's formulas.
    say("The pane could not be loaded. Check the network connection, then click here to try again.");
    isLoading = false;
  }
}

async function start({ host, addin }: Start): Promise<void> {
  if (host !== Office.HostType.Excel)
    return say("This page is an add-in's task pane. Open it in Excel, with the Lévy button on the Home tab.");
  for (const sign of SIGNS_OF_USE) window.addEventListener(sign, loadPane);
  if (addin?.visibilityMode !== "Hidden") return loadPane();
  try {
    await Office.addin.onVisibilityModeChanged(({ visibilityMode }) => {
      if (visibilityMode === Office.VisibilityMode.taskpane) void loadPane();
    });
  } catch {
    await loadPane();
  }
}

if (typeof Office === "undefined")
  say("Microsoft's office.js could not be loaded. Check the network connection, then reopen Excel.");
else void Office.onReady((info) => void start(info));
