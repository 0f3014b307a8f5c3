import path from "node:path";
import type { Page } from "playwright-core";
import { eventually, newPage, type Site } from "../browser";
import { Dispatcher } from "./dispatcher";
import { FunctionCalls } from "./function-calls";
import { defineNativeHost } from "./native-host";
import { DELAY_FOR_CELL_EDIT, DisplayMode, MessageType, PAYLOAD_BYTES, VISIBILITY_CHANGED } from "./protocol";
import { Workbook } from "./workbook";

const OFFICE_ADDRESS = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_FILES = path.resolve(__dirname, "../../../node_modules/@microsoft/office-js/dist");

export type Excel = Awaited<ReturnType<typeof openExcel>>;

interface Settings {
  /** The web has a limit on the size of a request. Its messages still travel as on the desktop. */
  readonly platform?: "desktop" | "web";
  /** Excel with data types passes an error as a plain object. */
  readonly hasDataTypes?: boolean;
  /** Of Office's theme. */
  readonly backgroundColor?: number;
  /** A workbook that was open before, with its settings as `savedSettings` gave them. */
  readonly workbook?: Workbook;
  readonly settings?: Record<string, string>;
  /** Excel starts the page hidden for a formula. Otherwise the pane is waited for. */
  readonly displayMode?: keyof typeof DisplayMode;
  readonly beforeLoading?: (page: Page) => Promise<unknown>;
}

const failure = (Code: string) => ({ Results: [], Error: { Code, Message: Code } });

/** Answers the page's requests for office.js from Microsoft's npm package. */
export function serveOfficeJs(page: Page) {
  return page.route(`${OFFICE_ADDRESS}**`, (route) =>
    route.fulfill({ path: path.join(OFFICE_FILES, route.request().url().slice(OFFICE_ADDRESS.length)) }),
  );
}

/** Runs in the page. The pane's workbook is private to the bundle, so it is taken from React's tree. */
function askPaneWorkbook([method, input]) {
  const element = document.getElementById("pane");
  let node = element[Object.keys(element).find((key) => key.startsWith("__reactContainer"))].stateNode.current;
  while (!node.memoizedProps?.workbook) node = node.child;
  return node.memoizedProps.workbook[method](JSON.parse(input)).then(JSON.stringify);
}

/** Opens the built add-in under Microsoft's office.js, with a stand-in for Excel behind it. */
export async function openExcel(
  site: Site,
  {
    platform = "desktop",
    hasDataTypes = false,
    backgroundColor = 0xffffff,
    workbook = new Workbook(),
    settings = {},
    displayMode = "shown",
    beforeLoading,
  }: Settings = {},
) {
  const { page, problems } = await newPage(site, { width: 350, height: 800 });
  const send = (message) =>
    page.evaluate((text) => window._richApiNativeBridge.onMessageFromHost(text), JSON.stringify(message));
  const calls = new FunctionCalls(send, hasDataTypes);
  const dispatcher = new Dispatcher(workbook, calls);
  const requests = { heldForEditing: 0 };
  let reportRefusal;
  const firstRefusal = new Promise((resolve) => (reportRefusal = resolve));
  const isTooLarge = (text: string) => platform === "web" && Buffer.byteLength(text) > PAYLOAD_BYTES;

  async function answer(text: string, { flags, message }) {
    if (isTooLarge(text)) {
      reportRefusal(`A request of ${text.length} characters was refused.`);
      return failure("RequestPayloadSizeLimitExceeded");
    }
    if (workbook.isEditingCell) {
      if (!(flags & DELAY_FOR_CELL_EDIT)) return failure("InvalidOperationInCellEditMode");
      requests.heldForEditing++;
      await eventually(() => expect(workbook.isEditingCell).toBe(false));
    }
    const body = dispatcher.run(message.body);
    return isTooLarge(JSON.stringify(body)) ? failure("ResponsePayloadSizeLimitExceeded") : body;
  }

  await page.exposeFunction("sendToStandIn", async (text: string) => {
    const request = JSON.parse(text);
    const body = await answer(text, request);
    return JSON.stringify({
      id: request.id,
      type: MessageType.response,
      message: { statusCode: 200, headers: {}, body },
    });
  });
  await page.addInitScript(defineNativeHost, {
    bodyBackgroundColor: backgroundColor,
    settings,
    displayMode: DisplayMode[displayMode],
    platform,
  });
  await serveOfficeJs(page);
  await beforeLoading?.(page);
  await page.goto(`${site.origin}/taskpane.html`);
  await eventually(() => expect({ isReady: calls.isReady, problems }).toMatchObject({ isReady: true }));
  const paneAppears = () => page.locator("#pane > *").first().waitFor();
  if (displayMode !== "hidden") await paneAppears();
  // From here on, an API newer than the manifest asks for fails.
  await page.evaluate(() => void (OfficeExtension.CommonUtility._doApiNotSupportedCheck = true));

  const ask = async (method: string, input = null) =>
    JSON.parse(await page.evaluate(askPaneWorkbook, [method, JSON.stringify(input)]));
  return {
    page,
    pane: page,
    paneAppears,
    problems,
    workbook,
    dispatcher,
    requests,
    /** Settles when a request is first refused as too large. */
    firstRefusal,
    reportVisibility(visibility: "Visible" | "Hidden") {
      const entries = [{ ...VISIBILITY_CHANGED, message: JSON.stringify({ visibility }) }];
      return send({ type: MessageType.event, message: { entries } });
    },
    /** What would be in the file: only what saveAsync has sent. */
    savedSettings: () => page.evaluate(() => window.savedSettings),
    start: (name: string, ...values) => calls.start(name, ...values),
    call: (name: string, ...values) => calls.start(name, ...values).result,
    /** The Workbook that the pane was mounted with. */
    paneWorkbook: {
      selectedArea: () => ask("selectedArea"),
      read: (area) => ask("read", area),
      addSheet: (sheet) => ask("addSheet", sheet),
      insertFormula: (formula) => ask("insertFormula", formula),
    },
  };
}
