// The page under office.js, with a host that starts it out of sight, as Excel does for a formula.
import { eventually, newPage, openSite, type Site } from "../support/browser";
import { Dispatcher } from "../support/excel/dispatcher";
import { FunctionCalls } from "../support/excel/function-calls";
import { defineNativeHost } from "../support/excel/native-host";
import { serveOfficeJs } from "../support/excel/open-excel";
import { MessageType } from "../support/excel/protocol";
import { Workbook } from "../support/excel/workbook";

const DISPLAY_MODES = { unknown: 0, hidden: 1, shown: 2 };
const VISIBILITY_CHANGED = { messageCategory: 65536, messageType: 65539, targetId: "" };

const isTraceMark = ({ ActionType }) => ActionType === 5;

let site: Site;

beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

async function start(displayMode: keyof typeof DISPLAY_MODES) {
  const { page, problems } = await newPage(site, { width: 350, height: 800 });
  const scripts: string[] = [];
  page.on("request", (request) => {
    if (request.url().startsWith(site.origin) && request.url().endsWith(".js"))
      scripts.push(request.url().slice(site.origin.length + 1));
  });
  const send = (message) =>
    page.evaluate((text) => window._richApiNativeBridge.onMessageFromHost(text), JSON.stringify(message));
  const calls = new FunctionCalls(send);
  const dispatcher = new Dispatcher(new Workbook(), calls);
  await page.exposeFunction("sendToStandIn", (text: string) => {
    const { id, message } = JSON.parse(text);
    // office.js adds an event's handler once the host has answered the trace mark that stands for it.
    const { Actions, ObjectPaths } = message.body;
    const body = dispatcher.run({ Actions: Actions.filter((action) => !isTraceMark(action)), ObjectPaths });
    body.Results.push(...Actions.filter(isTraceMark).map(({ Id }) => ({ ActionId: Id, Value: null })));
    return JSON.stringify({ id, type: MessageType.response, message: { statusCode: 200, headers: {}, body } });
  });
  await page.addInitScript(`(${defineNativeHost})({ bodyBackgroundColor: 0xffffff, settings: {} });
    window.external.GetContext().GetInitialDisplayMode = () => ${DISPLAY_MODES[displayMode]};`);
  await serveOfficeJs(page);
  await page.goto(`${site.origin}/taskpane.html`);
  await eventually(() => expect(calls.isReady).toBe(true));
  return {
    page,
    problems,
    scripts,
    price: async () => (await calls.start("CALL", "BS(sigma=0.2)", 100, 100, 1, 0.04).result)[0][0],
    report(visibility: string) {
      const entries = [{ ...VISIBILITY_CHANGED, message: JSON.stringify({ visibility }) }];
      return send({ type: MessageType.event, message: { entries } });
    },
    paneAppears: () => page.locator("#pane > *").first().waitFor(),
  };
}

test("a hidden page calculates without the pane's code, and loads it once when Excel shows it", async () => {
  const { page, problems, scripts, price, report, paneAppears } = await start("hidden");
  await report("Hidden");
  expect(await price()).toBeCloseTo(9.9250537173, 9);
  expect(scripts.sort()).toEqual(["functions.js", "loader.js"]);

  await report("Visible");
  await paneAppears();
  await report("Visible");
  await page.mouse.move(100, 100);
  await price();
  expect(scripts.slice(2, 4)).toEqual(["pane-libraries.js", "taskpane.js"]);
  expect(new Set(scripts).size).toBe(scripts.length);
  expect(problems).toEqual([]);
  await page.close();
});

test.each(["shown", "unknown"] as const)("the pane loads at once where its visibility is %s", async (mode) => {
  const { page, scripts, paneAppears } = await start(mode);
  await paneAppears();
  expect(scripts).toContain("taskpane.js");
  await page.close();
});

test("a pane that opens unreported is not blank, says when its code cannot be had, and loads on a click", async () => {
  const { page, paneAppears } = await start("hidden");
  const pane = page.locator("#pane");
  expect(await pane.evaluate((element) => getComputedStyle(element, "::before").content)).toContain("click here");

  await page.route("**/taskpane.js", (route) => route.abort());
  await pane.click();
  await eventually(async () => expect(await pane.innerText()).toContain("click here to try again"));
  await page.unroute("**/taskpane.js");
  await eventually(async () => {
    await page.mouse.click(5, 5);
    expect(await pane.innerText()).not.toContain("try again");
  });
  await paneAppears();
  await page.close();
});
