// One tour of every page at 320 pixels: once under axe-core in both themes, and once by keyboard alone.
import type { Locator } from "playwright-core";
import { sidewaysScrollingIn, violationsIn } from "../support/accessibility";
import { eventually } from "../support/browser";
import { drivePane, tabsTo } from "../support/drive-pane";
import { openPlayground, type Playground } from "../support/playground";

jest.setTimeout(400_000);

const MOST_KEY_PRESSES = 100;

interface User {
  press(control: Locator): Promise<void>;
  type(field: Locator, text: string): Promise<void>;
  look(screen: string): Promise<void>;
}

let playground: Playground;
beforeAll(async () => {
  playground = await openPlayground();
  await playground.page.locator("#pane").evaluate((frame) => (frame.style.cssText = "width: 320px; border: 0"));
});
afterAll(() => playground?.close());
afterEach(() => expect(playground.problems).toEqual([]));

const frame = () => playground.page.frames()[1];
const { see, control: controls } = drivePane(() => playground);
const control = (role, name) => controls(role, name).first();

async function select(sheet, address) {
  await playground.page.evaluate(
    ([sheet, address]) => {
      const book = window.playground.univer.getActiveWorkbook();
      book.setActiveSheet(book.getSheetByName(sheet)).getRange(address).activate();
    },
    [sheet, address],
  );
}

async function tour(user: User, runName: string) {
  const visited = ["Start"];
  const press = (name) => user.press(control("button", name));
  async function look(screen, text?) {
    if (text) await see(text);
    await playground.pane.getByRole("progressbar").first().waitFor({ state: "hidden" });
    await user.look(`${visited.at(-1)}: ${screen}`);
  }
  async function visit(...tabs) {
    for (const name of tabs) {
      await user.press(control("tab", name));
      await look(name);
    }
  }
  async function open(page) {
    visited.push(page);
    const tabs = tabsTo(page);
    if (tabs.length > 1) await user.press(control("tab", tabs[0]));
    await visit(page);
  }

  await visit("Start");
  await press("Check installation");
  await look("report", "checks passed");

  await open("Builder");
  await user.type(control("textbox", "nu"), "-1");
  await look("broken condition", "nu=-1");
  await press("Reset");
  await select(await playground.addSheet("Empty"), "A1");
  await press("Insert formula");
  await look("inserted", "Inserted in");

  await open("Quotes");
  await select("Chain", "A4");
  await press("Use selection");
  await look("chain read", "More corrections");
  await visit("Filter", "Forwards", "Dividends and exercise", "Calibrate");
  await press("Calibrate");
  await control("table", "Models").waitFor();
  await visit("Smile", "Residuals", "Term", "Jumps");
  await user.type(control("textbox", "Name, to refresh it each day"), runName);
  await press("Save");
  await look("saved", "Saved on the sheet");

  await open("Desk");
  await open("Surface");
  await control("application", "Implied density").waitFor();
  await look("drawn");

  await open("Price");
  await press("Add a leg");
  await user.type(control("textbox", "Leg 2 strike"), "5 %%");
  await look("bad leg", "Leg 2: strike");
  await user.type(control("textbox", "Leg 2 strike"), "25d");
  await press("Solve for a strike");
  await control("application", "Profit by spot").waitFor();
  await look("priced", "the listed spread");
  await press("See its risk");
  await control("table", "Scenarios").waitFor();
  await look("scenarios");

  await open("Hedge");
  await select("Hedging", "A8:D11");
  await press("Use selection");
  await look("book read", "read it again after any change");
  await press("Find the hedge");
  await control("table", "Risks").waitFor();
  await look("ladder");

  await open("Returns");
  await select("Prices", "A2:B1003");
  await press("Use selection");
  await look("history read");
  await press("Next: fit");
  await press("Fit");
  await visit("Density", "QQ", "VaR", "Parameters");

  const pages = await control("tablist", "Pages").getByRole("tab").all();
  expect(pages).toHaveLength(new Set(visited.map((page) => tabsTo(page)[0])).size);
  const tops = await Promise.all(pages.map(async (tab) => (await tab.boundingBox()).y));
  expect(new Set(tops).size).toBe(1);
}

test("every screen passes axe-core in light and dark, and none scrolls sideways", async () => {
  const faults = [];
  async function look(screen) {
    for (const colorScheme of ["dark", "light"] as const) {
      await playground.page.emulateMedia({ colorScheme });
      await frame().waitForFunction(
        (wanted) => getComputedStyle(document.querySelector("main")).colorScheme === wanted,
        colorScheme,
      );
      const found = [...(await violationsIn(frame())), ...(await sidewaysScrollingIn(frame()))];
      faults.push(...found.map((fault) => `${screen}, ${colorScheme}: ${fault}`));
    }
  }
  expect(await frame().evaluate(() => innerWidth)).toBe(320);
  await tour({ press: (target) => target.click(), type: (field, text) => field.fill(text), look }, "Mouse");
  expect(faults).toEqual([]);
});

test("the same tour needs only the keyboard", async () => {
  await playground.reloadPane();
  // The pane turns to Desk by itself where a run is saved, unless another page has been opened.
  await playground.openPage("Returns");
  const { keyboard } = playground.page;

  /** Tab moves between controls, and an arrow within a row of tabs. */
  async function reach(target: Locator) {
    await eventually(async () => expect(await target.isEnabled()).toBe(true));
    const element = await target.elementHandle();
    // The spreadsheet takes the keyboard when its selection changes, and keeps Tab for itself.
    if (!(await frame().evaluate(() => document.hasFocus()))) await control("tab", "Start").focus();
    for (let presses = 0; presses < MOST_KEY_PRESSES; presses++) {
      const key = await element.evaluate((wanted) => {
        const focused = document.activeElement;
        if (focused === wanted) return undefined;
        if (wanted.closest("[role=tablist]")?.contains(focused)) return "ArrowRight";
        return focused.compareDocumentPosition(wanted) & Node.DOCUMENT_POSITION_PRECEDING ? "Shift+Tab" : "Tab";
      });
      if (!key) return;
      await keyboard.press(key);
    }
    throw new Error(`The keyboard does not reach ${target}.`);
  }

  const lostFocus = [];
  const user: User = {
    async press(target) {
      await reach(target);
      await keyboard.press("Enter");
    },
    async type(field, text) {
      await reach(field);
      await keyboard.press("ControlOrMeta+A");
      await keyboard.type(text);
    },
    async look(screen) {
      if (await frame().evaluate(() => document.hasFocus() && document.activeElement === document.body))
        lostFocus.push(screen);
    },
  };
  await tour(user, "Keys");
  expect(lostFocus).toEqual([]);
});
